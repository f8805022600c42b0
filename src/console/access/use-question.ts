import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Property, Template } from '../api/hal.js';
import { submit } from '../api/request.js';
import type { Values } from '../forms/form-values.js';
import { refusalOf } from '../forms/form-values.js';
import { textIn, valueIn } from '../forms/typed.js';
import { useSetParams } from '../url-state.js';
import type { CheckResult } from './check-result.js';

type Texts = Record<string, string>;

interface Question {
  /** The question in the URL, to which `answer` belongs. */
  asked: Texts;
  /** The question in the URL, with what has been typed since. */
  values: Values;
  /** Why the question was refused, by the console or by the server. */
  error: Error | null;
  isEdited: boolean;
  canAsk: boolean;
  answer: UseQueryResult<CheckResult>;
  edit: (name: string, value: unknown) => void;
  ask: () => void;
}

/**
 * Keeps an access check in the URL. A check changes nothing, so it is safe to run whenever the
 * URL is opened.
 */
export function useQuestion(template: Template, shown: Property[]): Question {
  const [params] = useSearchParams();
  const setParams = useSetParams();
  const [edits, setEdits] = useState<Values>({});
  const [refusal, setRefusal] = useState<Error | null>(null);
  const asked = askedIn(params, shown);
  const values = { ...asked, ...edits };
  const isEdited = Object.keys(edits).length > 0;
  const answer = useQuery({
    queryKey: [template.target, asked],
    queryFn: () => submit<CheckResult>(template, asked),
    enabled: isComplete(asked, shown),
    staleTime: 0,
  });
  return {
    asked,
    values,
    error: refusal ?? answer.error,
    isEdited,
    canAsk: isComplete(values, shown),
    answer,
    edit(name, value): void {
      setEdits({ ...edits, [name]: value });
      setRefusal(null);
    },
    ask(): void {
      const unread = refusalOf(shown, edits);
      setRefusal(unread);
      if (unread) return;
      if (isEdited) setParams(textsOf(edits));
      else void answer.refetch();
      setEdits({});
    },
  };
}

function textsOf(edits: Values): Texts {
  return Object.fromEntries(
    Object.entries(edits).map(([name, held]) => [name, textIn(valueIn(held))]),
  );
}

function askedIn(params: URLSearchParams, shown: Property[]): Texts {
  return Object.fromEntries(
    shown.flatMap(({ name }) => {
      const text = params.get(name);
      return text ? [[name, text]] : [];
    }),
  );
}

function isComplete(given: Values, shown: Property[]): boolean {
  return shown.every(({ name }) => name === 'resource' || given[name]);
}
