import { Button, Code, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Doc, Template } from '../api/hal.js';
import { submit } from '../api/request.js';
import { Failure } from '../parts/states.js';
import { Fields } from './fields.js';
import { visibleFields } from './form-options.js';
import type { Values } from './form-values.js';
import { bodyOf, errorsByField } from './form-values.js';
import { Form } from './form.js';

interface Props {
  template: Template;
  /** The name that the user must type to confirm. */
  name?: string;
  onDone: (result: Doc) => Promise<void>;
}

/** The form of an action that destroys something. */
export function Confirmation({ template, name, onDone }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [edits, setEdits] = useState<Values>({});
  const shown = visibleFields(template);
  const sending = useMutation({
    mutationFn: async () =>
      onDone(await submit(template, bodyOf(template, shown, edits))),
  });
  const { byField, allHaveFields } = errorsByField(sending.error, shown, edits);
  const isConfirmed =
    name === undefined || normalizeName(typed) === normalizeName(name);
  return (
    <Form noValidate onSubmit={sending.mutate}>
      <Stack>
        <Fields
          shown={shown}
          edits={edits}
          errors={byField}
          takesFocus={!name}
          onEdit={(field, value) => {
            setEdits({ ...edits, [field]: value });
          }}
        />
        {name && <NameInput name={name} typed={typed} onType={setTyped} />}
        {sending.error && !allHaveFields && <Failure error={sending.error} />}
        <Button
          type="submit"
          color="red"
          ml="auto"
          loading={sending.isPending}
          disabled={!isConfirmed}
        >
          {template.title}
        </Button>
      </Stack>
    </Form>
  );
}

function NameInput({
  name,
  typed,
  onType,
}: {
  name: string;
  typed: string;
  onType: (text: string) => void;
}): ReactNode {
  return (
    <TextInput
      data-autofocus
      autoComplete="off"
      label={
        <>
          To confirm, type <Code>{name}</Code>
        </>
      }
      value={typed}
      onChange={({ target }) => {
        onType(target.value);
      }}
    />
  );
}

/** Normalizes white space and Unicode, so that a name matches when it is typed as it looks. */
function normalizeName(text: string): string {
  return text.trim().replace(/\s+/g, ' ').normalize();
}
