import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Doc, Template } from '../api/hal.js';
import { hrefOf, titleOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { markAllStale, refresh, useDoc } from '../api/queries.js';
import { Dialog } from '../parts/dialog.js';
import { useReveal } from '../parts/secrets.js';
import { Loaded, notifySuccess } from '../parts/states.js';
import { useDialogParam } from '../url-state.js';
import { Confirmation } from './confirmation.js';
import type { FormOptions } from './form-options.js';
import { visibleFields } from './form-options.js';
import { HalForm } from './hal-form.js';

export interface ActionOptions extends FormOptions {
  /** Called after a deletion, on a screen that shows the deleted resource. */
  onDeleted?: () => void;
  /**
   * Whether a click is enough to confirm a removal, as for something easy to create again.
   * Otherwise its name must be typed.
   */
  confirmsByClick?: boolean;
  /** What else a deletion brings about. */
  consequence?: string;
}

const warnings: Partial<Record<string, string>> = {
  deactivate:
    'Their sessions end at once, and they cannot log in until they are activated again.',
  rotate:
    'Whatever uses the old key stops working, at once or when the grace ends.',
  purge:
    'Every user and everything else in it is deleted too. This cannot be undone.',
  'end-all': 'They are logged out everywhere.',
  'renew-recovery-codes': 'The present codes stop working.',
};

interface Props extends ActionOptions {
  doc: Doc;
  name: string;
  template: Template;
}

/** Asks for what an action needs, confirms it, and shows any secret that it makes. */
export function ActionDialog({
  onDeleted,
  consequence = '',
  ...props
}: Props): ReactNode {
  const { doc, name, template } = props;
  const { close } = useDialogParam();
  const reveal = useReveal();
  const isDeletion = template.method === 'DELETE';
  const warning =
    warnings[name] ?? (isDeletion && `${consequence} This cannot be undone.`);
  const finish = async (result: Doc): Promise<void> => {
    if (isDeletion && onDeleted) {
      await markAllStale();
      onDeleted();
    } else {
      await Promise.all([reveal(result), refresh()]);
      close();
    }
    notifySuccess(isDeletion ? 'Removed.' : 'Done.');
  };
  return (
    <Dialog
      onClose={close}
      size={visibleFields(template).some(({ format }) => format) ? 'lg' : 'md'}
      title={
        'total' in doc ? template.title : `${template.title}: ${titleOf(doc)}`
      }
    >
      <Stack>
        {warning && <Text size="sm">{warning}</Text>}
        <ActionForm {...props} onDone={finish} />
      </Stack>
    </Dialog>
  );
}

function ActionForm({
  doc,
  name,
  template,
  confirmsByClick,
  ...options
}: Props & { onDone: (result: Doc) => Promise<void> }): ReactNode {
  const currentUserHref = hrefOf(useHome(), 'authenticated-as') ?? '';
  // The current password is asked for only when users act on their own account.
  const omit = template.target.startsWith(currentUserHref)
    ? []
    : ['currentPassword'];
  const hasFields = visibleFields(template, { omit }).length > 0;
  const isEdit =
    hasFields &&
    template.method === 'PUT' &&
    template.target === doc._links.self.href;
  // An item in a list has no ETag, so it is fetched on its own before it is edited.
  const fresh = useDoc(isEdit ? template.target : undefined);
  if (template.method === 'DELETE' || name === 'rotate')
    return (
      <Confirmation
        template={template}
        name={confirmsByClick ? undefined : titleOf(doc)}
        onDone={options.onDone}
      />
    );
  const form = (source?: Doc): ReactNode => (
    <HalForm
      template={source?._templates?.[name] ?? template}
      etag={source?.etag}
      layout="dialog"
      omit={omit}
      submitLabel={
        isEdit ? 'Save' : template.title.replace(/^New .*/, 'Create')
      }
      {...options}
    />
  );
  return isEdit ? <Loaded query={fresh}>{form}</Loaded> : form();
}
