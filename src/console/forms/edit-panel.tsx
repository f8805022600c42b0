import type { ReactNode } from 'react';
import type { Doc } from '../api/hal.js';
import { refresh } from '../api/queries.js';
import { Panel } from '../parts/screen.js';
import { notifySuccess } from '../parts/states.js';
import { Facts } from '../parts/values.js';
import type { FormOptions } from './form-options.js';
import { HalForm } from './hal-form.js';

interface Props extends FormOptions {
  doc: Doc;
  title: string;
  lead?: ReactNode;
  /** The name of the document's form. */
  form?: string;
  /** Shown to a caller who is not offered the form. By default, the values of its fields. */
  otherwise?: ReactNode;
}

/** Part of a document, as a form if the caller may change it. */
export function EditPanel({
  doc,
  title,
  lead,
  form = 'edit',
  otherwise,
  ...options
}: Props): ReactNode {
  const template = doc._templates?.[form];
  const saved = async (): Promise<void> => {
    await refresh();
    notifySuccess('Saved.');
  };
  return (
    <Panel title={title} lead={lead}>
      {template ? (
        <HalForm
          template={template}
          etag={doc.etag}
          submitLabel="Save"
          onDone={saved}
          {...options}
        />
      ) : (
        (otherwise ?? <Facts doc={doc} names={options.only ?? []} />)
      )}
    </Panel>
  );
}
