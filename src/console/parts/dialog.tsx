import { Modal, type ModalProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useEffect, useState } from 'react';

const stack: object[] = [];

/** Open for as long as it is rendered. A stray click does not close it, since it may hold typed text. */
export function Dialog({
  onClose,
  ...props
}: Omit<ModalProps, 'opened'>): ReactNode {
  const [self] = useState(() => ({ opener: document.activeElement }));
  useEffect(() => {
    stack.push(self);
    return (): void => {
      stack.splice(stack.indexOf(self), 1);
      const isLost = document.activeElement === document.body;
      if (isLost && self.opener instanceof HTMLElement)
        self.opener.focus({ preventScroll: true });
    };
  }, [self]);
  return (
    <Modal
      opened
      closeOnClickOutside={false}
      onClose={() => {
        // Every open dialog receives the Escape key, but only the top one should close.
        if (stack.at(-1) === self) onClose();
      }}
      {...props}
    />
  );
}
