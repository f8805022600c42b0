import { Button } from '@mantine/core';
import { PlusIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Doc, Template } from '../api/hal.js';
import { markAllStale } from '../api/queries.js';
import { Dialog } from '../parts/dialog.js';
import { notifySuccess } from '../parts/states.js';
import { routeOf, useDialogParam, useRoute } from '../url-state.js';
import type { FormOptions } from './form-options.js';
import { HalForm } from './hal-form.js';

interface Props extends FormOptions {
  template?: Template;
  /** The dialog's name in the URL, for a screen that has two such buttons. */
  name?: string;
  size?: 'md' | 'lg';
}

/** A button that creates a resource in a dialog, and then opens its screen. */
export function CreateButton({
  template,
  name = 'create',
  size,
  ...options
}: Props): ReactNode {
  const dialog = useDialogParam();
  const route = useRoute();
  const navigate = useNavigate();
  if (!template) return null;
  const show = async (created: Doc): Promise<void> => {
    await markAllStale();
    await navigate(route(routeOf(created._links.self.href)), { replace: true });
    notifySuccess('Created.');
  };
  return (
    <>
      <Button
        leftSection={<PlusIcon size={16} />}
        onClick={() => {
          dialog.open(name);
        }}
      >
        {template.title}
      </Button>
      {dialog.current === name && (
        <Dialog onClose={dialog.close} title={template.title} size={size}>
          <HalForm
            template={template}
            layout="dialog"
            submitLabel="Create"
            onDone={show}
            {...options}
          />
        </Dialog>
      )}
    </>
  );
}
