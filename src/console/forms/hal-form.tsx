import { Button, Group, Stack } from '@mantine/core';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useEffect, useRef } from 'react';
import type { Doc, Property, Template } from '../api/hal.js';
import { refresh } from '../api/queries.js';
import { ApiError, submit } from '../api/request.js';
import { Failure } from '../parts/states.js';
import { Conflict } from './conflict.js';
import type { Draft } from './draft.js';
import { useDraft } from './draft.js';
import { Fields } from './fields.js';
import type { FormOptions } from './form-options.js';
import { visibleFields } from './form-options.js';
import type { Values } from './form-values.js';
import { bodyOf, errorsByField } from './form-values.js';
import { Form } from './form.js';

interface Props extends FormOptions {
  template: Template;
  /** The ETag of the document that the template's values come from. */
  etag?: string;
  layout?: 'panel' | 'dialog' | 'full-width';
  submitLabel?: string;
  onDone: (result: Doc) => void | Promise<void>;
  onApiError?: (error: ApiError) => void;
}

interface State {
  shown: Property[];
  draft: Draft;
  sending: UseMutationResult<void, Error, Values>;
  /** Drops the edits, and any error that sending them caused. */
  discard: () => void;
}

/** Renders and submits a HAL-FORMS template. */
export function HalForm(props: Props): ReactNode {
  const state = useFormState(props);
  const { shown, draft, sending } = state;
  const { error } = sending;
  const { byField, allHaveFields } = errorsByField(error, shown, draft.edits);
  // An error is about what was sent, so it goes once its field is edited again.
  for (const name of byField.keys())
    if (draft.edits[name] !== sending.variables?.[name]) byField.delete(name);
  const form = useRef<HTMLFormElement>(null);
  const isSending = useRef(false);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error]);
  return (
    <Form
      ref={form}
      noValidate
      onSubmit={() => {
        // A double click can come before React has disabled the button.
        if (isSending.current) return;
        isSending.current = true;
        const done = (): void => {
          isSending.current = false;
        };
        sending.mutateAsync(draft.edits).then(done, done);
      }}
    >
      <Stack>
        <Fields
          shown={shown}
          edits={draft.edits}
          errors={byField}
          describe={props.describe}
          onEdit={draft.edit}
        />
        {!allHaveFields && <SubmitError {...state} />}
        <Buttons {...props} {...state} />
      </Stack>
    </Form>
  );
}

function useFormState(props: Props): State {
  const { template, etag, prepare, onDone, onApiError } = props;
  const shown = visibleFields(template, props);
  const draft = useDraft(shown, etag);
  const sending = useMutation({
    mutationFn: async (edits: Values) => {
      const body = bodyOf(template, shown, edits);
      await onDone(await submit(template, prepare?.(body) ?? body, draft.etag));
      draft.markSaved();
    },
    onError: async (error) => {
      if (isConflict(error)) await refresh();
      else if (error instanceof ApiError) onApiError?.(error);
    },
  });
  const discard = (): void => {
    draft.discard();
    sending.reset();
  };
  return { shown, draft, sending, discard };
}

function isConflict(error: Error): boolean {
  return error instanceof ApiError && error.problem.code === 'stale-version';
}

function SubmitError({ shown, draft, sending, discard }: State): ReactNode {
  const { error } = sending;
  if (!error) return null;
  if (!isConflict(error)) return <Failure error={error} />;
  return (
    <Conflict
      edited={shown.filter(({ name }) => name in draft.edits)}
      onKeep={() => {
        draft.rebase();
        sending.reset();
      }}
      onDiscard={discard}
    />
  );
}

function Buttons({
  template,
  layout = 'panel',
  submitLabel,
  draft,
  sending,
  discard,
}: Props & State): ReactNode {
  return (
    <Group
      justify={layout === 'dialog' ? 'flex-end' : 'flex-start'}
      grow={layout === 'full-width'}
    >
      <Button
        type="submit"
        loading={sending.isPending}
        disabled={layout === 'panel' && !draft.isDirty}
      >
        {submitLabel ?? (template.method === 'PUT' ? 'Save' : template.title)}
      </Button>
      {layout === 'panel' && draft.isDirty && (
        <Button variant="subtle" onClick={discard}>
          Discard
        </Button>
      )}
    </Group>
  );
}
