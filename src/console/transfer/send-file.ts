import type { Template } from '../api/hal.js';
import { filtered } from '../api/hal.js';
import { apiErrorOf, send } from '../api/request.js';
import type { Values } from '../forms/form-values.js';
import type { ImportEvent, Summary } from './import-documents.js';
import { SECRETS, textsIn } from './import-options.js';

export interface Job {
  file: File;
  options: Values;
  isDryRun: boolean;
}

/** Sends the file, and passes the response's lines to `onEvents` as they arrive. */
export async function sendFile(
  { method, target }: Template,
  job: Job,
  signal: AbortSignal,
  onEvents: (events: ImportEvent[]) => void,
): Promise<Summary> {
  await checkReadable(job.file);
  const { body } = await send(
    urlOf(target, job),
    { method, headers: headersOf(job), body: job.file, signal },
    'application/x-ndjson',
  );
  for await (const events of body ? eventsIn(body) : []) {
    onEvents(events);
    const { summary, problem } = events.at(-1) ?? {};
    if (problem) throw apiErrorOf(problem.status, problem);
    if (summary) return summary;
  }
  throw new Error(
    'The answer broke off before its end. Running it again is safe: nobody is imported twice.',
  );
}

/** A browser will not send a file that has changed, and `fetch` would blame the network. */
async function checkReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(
      'The file cannot be read, or has changed since you chose it. Choose it again.',
    );
  }
}

function urlOf(target: string, { options, isDryRun }: Job): string {
  const inQuery = Object.keys(options)
    .filter((name) => !SECRETS.includes(name))
    .map((name): [string, string[]] => [name, textsIn(options, name)]);
  return filtered(target, {
    ...Object.fromEntries(inQuery),
    dryRun: isDryRun ? 'true' : null,
  });
}

function headersOf({ options }: Job): HeadersInit {
  // URLSearchParams would write a space as `+`, which this header takes literally.
  const secrets = SECRETS.flatMap((name) =>
    textsIn(options, name).map(
      (text) => `${name}=${encodeURIComponent(text.toWellFormed())}`,
    ),
  ).join('&');
  return {
    'content-type': 'application/octet-stream',
    ...(secrets && { 'import-secrets': secrets }),
  };
}

/**
 * Yields the complete lines of each chunk. A broken connection is treated as the end of the
 * response.
 */
async function* eventsIn(
  body: NonNullable<Response['body']>,
): AsyncGenerator<ImportEvent[]> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk || chunk.done) return;
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    yield lines.filter(Boolean).map((line) => JSON.parse(line) as ImportEvent);
  }
}
