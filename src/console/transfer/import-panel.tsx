import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Template } from '../api/hal.js';
import { useDoc } from '../api/queries.js';
import type { Values } from '../forms/form-values.js';
import { Panel } from '../parts/screen.js';
import { Empty, Failure, Loaded } from '../parts/states.js';
import { sizeOf } from './amounts.js';
import { FileDrop } from './file-drop.js';
import type { ImportDoc } from './import-documents.js';
import { ImportForm } from './import-form.js';
import { Outcome } from './outcome.js';
import { useRun } from './use-run.js';

export function ImportPanel({ href }: { href: string }): ReactNode {
  return (
    <Panel
      title="Import users"
      lead="An export of Auth0, Firebase, Keycloak, Django or Hallpass, or any CSV with a header. Users keep their passwords, and nobody who is already here is changed."
    >
      <Loaded query={useDoc<ImportDoc>(href)}>
        {(doc) =>
          doc._templates?.import ? (
            <Importer doc={doc} template={doc._templates.import} />
          ) : (
            <Empty title="You may not import users here" />
          )
        }
      </Loaded>
    </Panel>
  );
}

interface Props {
  doc: ImportDoc;
  template: Template;
}

function Importer({ doc: { maxBytes, uses }, template }: Props): ReactNode {
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<Values>({});
  const { run, start, stop, clear } = useRun(template);
  const isImporting = run?.state === 'running' && !run.isDryRun;
  useWindowEvent('beforeunload', (event) => {
    if (isImporting) event.preventDefault();
  });
  const choose = (chosen: File): void => {
    // The options chosen for the previous file must not apply to this one.
    const none = {};
    setFile(chosen);
    setOptions(none);
    if (chosen.size > maxBytes) clear();
    else start({ file: chosen, options: none, isDryRun: true });
  };
  return (
    <>
      <FileDrop
        file={file}
        maxBytes={maxBytes}
        disabled={isImporting}
        onChoose={choose}
      />
      {file && file.size > maxBytes && <Failure error={tooLarge(maxBytes)} />}
      {run && <Outcome run={run} onStop={stop} />}
      {run && !isImporting && (
        <ImportForm
          {...{ template, uses, run, options }}
          onEdit={setOptions}
          onStart={start}
        />
      )}
    </>
  );
}

function tooLarge(maxBytes: number): Error {
  return new Error(
    `This file is larger than the ${sizeOf(maxBytes)} that the server takes, so it was not sent. Split it, or run hallpass import on the server.`,
  );
}
