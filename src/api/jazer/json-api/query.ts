import { MAX_OFFSET, PAGE_SIZE } from '../../../platform/database/paging.js';
import { Problem } from '../../../platform/errors/problem.js';
import type { InputClass } from '../../../platform/input/field.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { FieldNames } from '../../renamed.js';
import { badParameter } from './problems.js';
import { type Filter, readFilter } from './filter.js';
import type { Parameter } from './parameter.js';

const DEFAULT_LIMIT = 20;

/** A query string as Fastify parses it: brackets are part of a name. */
export type QueryString = Record<string, string | string[]>;

/** What a collection's documents can be asked to hold. */
export interface ShapeChoices {
  types: string[];
  includes: string[];
}

/** What a client wants in a document. */
export interface DocumentShape {
  /** The requested fields, by resource type. A type that is not named gets all its fields. */
  fields: Map<string, string[]>;
  include: string[];
}

export interface SearchQuery extends DocumentShape {
  filters: Filter[];
  sort: string[];
  offset: number;
  limit: number;
  /** Every parameter except `page[…]`, to be repeated in the links to other pages. */
  otherParameters: [string, string][];
}

export function readShape(
  query: QueryString,
  choices: ShapeChoices,
): DocumentShape {
  return shapeIn(parametersIn(query, /^(include|fields\[.*)$/), choices);
}

export function readSearch(
  query: QueryString,
  choices: ShapeChoices,
): SearchQuery {
  const parameters = parametersIn(
    query,
    /^(include|sort(\[\])?|(fields|filter)\[.*|page\[(offset|limit)\])$/,
  );
  return {
    ...shapeIn(parameters, choices),
    filters: parameters.filter(inFamily('filter')).map(readFilter),
    sort: parameters.filter(inFamily('sort')).flatMap(namesIn),
    offset: wholeIn(query, 'page[offset]', 0, MAX_OFFSET) ?? 0,
    limit: wholeIn(query, 'page[limit]', 1, PAGE_SIZE) ?? DEFAULT_LIMIT,
    otherParameters: parameters
      .filter(({ family }) => family !== 'page')
      .flatMap(({ name, values }) =>
        values.map((value): [string, string] => [name, value]),
      ),
  };
}

/** Checks a search by the core's rules. An error names the query parameter behind the field. */
export function checkedSearch<Search extends object>(
  type: InputClass<Search>,
  search: object,
  parameters: FieldNames,
): Search {
  try {
    return parseInput(type, search);
  } catch (error) {
    const [first] =
      error instanceof Problem ? (error.particulars.fields ?? []) : [];
    if (!first) throw error;
    throw badParameter(parameters[first.field] ?? 'filter', first.detail);
  }
}

/**
 * JSON:API reserves all-lower-case parameter names, so an unsupported one is refused.
 * Other names are ignored.
 */
function parametersIn(query: QueryString, supported: RegExp): Parameter[] {
  return Object.entries(query)
    .filter(([name]) => /^[a-z]+(\[|$)/.test(name))
    .map(([name, sent]) => {
      const [, family, brackets] =
        /^([a-z]+)((?:\[[^[\]]+\])*)(?:\[\])?$/.exec(name) ?? [];
      if (!family || !supported.test(name))
        throw badParameter(name, 'is not supported here');
      const keys = brackets ? brackets.slice(1, -1).split('][') : [];
      return { name, family, keys, values: [sent].flat() };
    });
}

function shapeIn(
  parameters: Parameter[],
  { types, includes }: ShapeChoices,
): DocumentShape {
  const include = parameters.filter(inFamily('include')).flatMap(namesIn);
  if (!include.every((name) => includes.includes(name))) {
    throw badParameter(
      'include',
      'names a relationship that this type does not have',
    );
  }
  const fields = parameters
    .filter(inFamily('fields'))
    .map((parameter): [string, string[]] => {
      const type = parameter.keys.join('][');
      if (types.includes(type)) return [type, namesIn(parameter)];
      throw badParameter(
        parameter.name,
        `must name the type ${types.join(' or ')}`,
      );
    });
  return { fields: new Map(fields), include };
}

function inFamily(wanted: string): (parameter: Parameter) => boolean {
  return ({ family }) => family === wanted;
}

function namesIn({ values }: Parameter): string[] {
  return values.flatMap((value) => value.split(',')).filter(Boolean);
}

function wholeIn(
  query: QueryString,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const sent = query[name];
  if (sent === undefined) return undefined;
  const value = /^\d+$/.test(String(sent)) ? Number(sent) : NaN;
  if (value >= min && value <= max) return value;
  throw badParameter(name, `must be a whole number from ${min} to ${max}`);
}
