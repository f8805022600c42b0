import { invalidFields, Problem } from '../platform/errors/problem.js';

/** Maps a core field's name, or the start of its path, to an API's name for it. */
export type FieldNames = Record<string, string>;

/** The same problem, with its fields named as an API's client knows them. */
export function renamed(problem: Problem, names: FieldNames): Problem {
  const { fields } = problem.particulars;
  if (!fields) return problem;
  return invalidFields(
    fields.map(({ field, detail }) => ({
      field: rename(field, names),
      detail,
    })),
    problem.code,
  );
}

function rename(field: string, names: FieldNames): string {
  const found = Object.entries(names).find(
    ([ours]) => field === ours || field.startsWith(`${ours}.`),
  );
  return found ? found[1] + field.slice(found[0].length) : field;
}
