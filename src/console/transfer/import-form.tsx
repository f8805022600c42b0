import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useEffect, useRef } from 'react';
import type { Template } from '../api/hal.js';
import { ApiError } from '../api/request.js';
import { Fields } from '../forms/fields.js';
import type { Values } from '../forms/form-values.js';
import { errorsByField } from '../forms/form-values.js';
import { Form } from '../forms/form.js';
import { counted } from './amounts.js';
import { ColumnUses } from './column-uses.js';
import { hints, optionsOf, textsIn } from './import-options.js';
import type { Job } from './send-file.js';
import type { Run } from './use-run.js';

interface Props {
  template: Template;
  uses: string[];
  run: Run;
  options: Values;
  onEdit: (options: Values) => void;
  onStart: (job: Job) => void;
}

/** The import's options and buttons. The Enter key starts a preview, and never an import. */
export function ImportForm(props: Props): ReactNode {
  const { uses, run, options, onEdit, onStart } = props;
  const isSettled = !run.isDryRun && run.state === 'done';
  if (isSettled && run.counts?.failed === 0) return null;
  return (
    <Form
      noValidate
      onSubmit={() => {
        onStart({ file: run.file, options, isDryRun: true });
      }}
    >
      <Stack>
        <ColumnUses
          columns={run.columns}
          uses={uses}
          isOpen={run.isDryRun}
          map={textsIn(options, 'map')}
          onChange={(map) => {
            onEdit({ ...options, map });
          }}
        />
        <Options {...props} />
        {run.state !== 'running' && <Buttons {...props} />}
      </Stack>
    </Form>
  );
}

function Options({ template, run, options, onEdit }: Props): ReactNode {
  const { error } = run;
  const shown = optionsOf(template);
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (details.current && error instanceof ApiError && error.status === 400)
      details.current.open = true;
  }, [error]);
  return (
    <details ref={details}>
      <summary>Options</summary>
      <Fields
        shown={shown}
        edits={options}
        errors={errorsByField(error ?? null, shown, options).byField}
        describe={({ name }) => hints[name]}
        takesFocus={false}
        onEdit={(name, value) => {
          onEdit({ ...options, [name]: value });
        }}
      />
    </details>
  );
}

/** An import is offered only with the options that were previewed. */
function Buttons({ run, options, onStart }: Props): ReactNode {
  const isChanged = options !== run.options;
  const label = isChanged ? undefined : importLabel(run);
  return (
    <Group gap="xs">
      {label && (
        <Button
          onClick={() => {
            onStart({ file: run.file, options, isDryRun: false });
          }}
        >
          {label}
        </Button>
      )}
      <Button type="submit" variant={label ? 'default' : 'filled'}>
        Preview again
      </Button>
      <Text role="status" size="sm" c="dimmed">
        {isChanged && 'Preview your changes before you import.'}
        {!isChanged &&
          run.isDryRun &&
          run.summary?.imported === 0 &&
          'There is nobody to import.'}
      </Text>
    </Group>
  );
}

function importLabel({ isDryRun, summary }: Run): string | undefined {
  if (!isDryRun) return summary ? undefined : 'Run the import again';
  return summary?.imported
    ? `Import ${counted(summary.imported, 'user')}`
    : undefined;
}
