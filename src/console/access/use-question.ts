import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Property, Template } from '../api/hal.js';
import { submit } from '../api/request.js';
import { useSetParams } from '../url-state.js';
import type { CheckResult } from './check-result.js';

type Texts = Record<string, string>;

interface Question {
  /** The question in the URL, to which `answer` belongs. */
  asked: Texts;
  /** The question in the URL, with what has been typed since. */
  values: Texts;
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
  const [edits, setEdits] = useState<Texts>({});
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
    isEdited,
    canAsk: isComplete(values, shown),
    answer,
    edit(name, value): void {
      setEdits({ ...edits, [name]: typeof value === 'string' ? value : '' });
    },
    ask(): void {
      if (isEdited) setParams(edits);
      else void answer.refetch();
      setEdits({});
    },
  };
}

function askedIn(params: URLSearchParams, shown: Property[]): Texts {
  return Object.fromEntries(
    shown.flatMap(({ name }) => {
      const text = params.get(name);
      return text ? [[name, text]] : [];
    }),
  );
}

function isComplete(given: Texts, shown: Property[]): boolean {
  return shown.every(({ name }) => name === 'resource' || given[name]);
}
