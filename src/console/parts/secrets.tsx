import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { createContext, use, useState } from 'react';
import type { Doc } from '../api/hal.js';
import { Snippet } from './copying.js';
import { Dialog } from './dialog.js';

type Created = Doc & { key?: string; recoveryCodes?: string[] };

/** Shows the secret in a response, if it has one. Resolves when the user has closed the dialog. */
type Reveal = (created: Created) => Promise<void>;

const RevealContext = createContext<Reveal>(() => Promise.resolve());

export function useReveal(): Reveal {
  return use(RevealContext);
}

/**
 * Shows new secrets in a dialog. It wraps every screen, since the row or form that created a
 * secret may disappear when the data is fetched again.
 */
export function SecretDialogProvider({
  children,
}: {
  children: ReactNode;
}): ReactNode {
  const [shown, setShown] = useState<{
    created: Created;
    resolve: () => void;
  }>();
  const reveal: Reveal = (created) =>
    new Promise((resolve) => {
      if (created.key ?? created.recoveryCodes) setShown({ created, resolve });
      else resolve();
    });
  return (
    <RevealContext value={reveal}>
      {children}
      {shown && (
        <SecretDialog
          created={shown.created}
          onClose={() => {
            setShown(undefined);
            shown.resolve();
          }}
        />
      )}
    </RevealContext>
  );
}

function SecretDialog({
  created,
  onClose,
}: {
  created: Created;
  onClose: () => void;
}): ReactNode {
  const { key = '', recoveryCodes } = created;
  return (
    <Dialog
      title={recoveryCodes ? 'Your recovery codes' : 'The new key'}
      onClose={onClose}
      closeOnEscape={false}
      withCloseButton={false}
      zIndex={280}
    >
      <Stack>
        <Text size="sm">
          {recoveryCodes &&
            'Each logs you in once without your second factor. '}
          {'kind' in created
            ? 'You can reveal it again in the list.'
            : 'Copy this now. It will not be shown again.'}
        </Text>
        <Snippet
          text={recoveryCodes?.join('\n') ?? key}
          label={recoveryCodes ? 'recovery codes' : 'key'}
        />
        <Button onClick={onClose}>Done</Button>
      </Stack>
    </Dialog>
  );
}
