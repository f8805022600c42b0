import { useState } from 'react';
import type { Property } from '../api/hal.js';
import type { Values } from './form-values.js';

interface Edit {
  value: unknown;
  /** The field's value as JSON, and the document's ETag, when the field was first edited. */
  originalValue: string;
  etag?: string;
}

export interface Draft {
  edits: Values;
  isDirty: boolean;
  /** The ETag to send with the edits. */
  etag?: string;
  edit: (name: string, value: unknown) => void;
  /** Drops these edits, but not what has been typed since. */
  markSaved: () => void;
  /** Bases the edits on the current version, once the user has seen it. */
  rebase: () => void;
  discard: () => void;
}

/** Holds what has been typed into a form, and keeps it when the document is fetched again. */
export function useDraft(shown: Property[], etag?: string): Draft {
  const [all, setAll] = useState<ReadonlyMap<string, Edit>>(new Map());
  const current = (name: string): Omit<Edit, 'value'> => ({
    originalValue: JSON.stringify(
      shown.find((one) => one.name === name)?.value ?? null,
    ),
    etag,
  });
  // If an edited field has changed on the server, its old ETag is sent, so that the server reports
  // the conflict.
  const conflicting = [...all].find(
    ([name, { originalValue }]) =>
      originalValue !== current(name).originalValue,
  );
  return {
    edits: Object.fromEntries(
      [...all].map(([name, { value }]) => [name, value]),
    ),
    isDirty: all.size > 0,
    etag: conflicting ? conflicting[1].etag : etag,
    edit(name, value): void {
      setAll((now) =>
        new Map(now).set(name, { ...(now.get(name) ?? current(name)), value }),
      );
    },
    markSaved(): void {
      setAll(
        (now) =>
          new Map([...now].filter(([name, edit]) => all.get(name) !== edit)),
      );
    },
    rebase(): void {
      setAll(
        new Map(
          [...all].map(([name, { value }]) => [
            name,
            { ...current(name), value },
          ]),
        ),
      );
    },
    discard(): void {
      setAll(new Map());
    },
  };
}
