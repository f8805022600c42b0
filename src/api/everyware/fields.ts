import type { Expected } from '../../platform/database/versioned.js';
import type { InputClass } from '../../platform/input/field.js';
import {
  Choice,
  Declared,
  Ignores,
  lengthOf,
  Text,
  tidy,
  Whole,
} from '../../platform/input/fields.js';
import { Time } from '../../platform/input/time-field.js';

const MAX_LINE = 255;

export const statuses = ['ENABLED', 'DISABLED'] as const;
export type Status = (typeof statuses)[number];

export function statusOf(isEnabled: boolean): Status {
  return isEnabled ? 'ENABLED' : 'DISABLED';
}

export function isEnabled(
  status: Status | null | undefined,
): boolean | undefined {
  return status ? status === 'ENABLED' : undefined;
}

export function StatusField(): PropertyDecorator {
  return Choice(statuses, { prompt: 'Status', nullable: true });
}

export function ExpirationDate(): PropertyDecorator {
  return Time({ prompt: 'Expiration date', nullable: true });
}

/** The name of a new account or user. */
export function NewName(max: number): PropertyDecorator {
  return Text({
    prompt: 'Name',
    max,
    check: (name) =>
      /^[\w-]{3,}$/.test(name)
        ? null
        : 'must be 3 or more letters, digits, hyphens and underscores',
  });
}

/** Optional text. Clients clear it with null or with an empty string. */
export function Line(max = MAX_LINE): PropertyDecorator {
  const schema = { type: 'string', maxLength: max };
  return Declared(
    {
      prompt: 'Text',
      control: 'text',
      schema,
      normalise: tidy,
      nullable: true,
    },
    (value) =>
      isLine(value, max)
        ? null
        : `must be one line of at most ${max} characters`,
  );
}

export function isLine(value: unknown, max = MAX_LINE): value is string {
  return (
    typeof value === 'string' &&
    lengthOf(value) <= max &&
    !/\p{Cc}/u.test(value)
  );
}

/**
 * A field for groups, which must be empty. Group membership grants rights, so a value is
 * refused rather than silently dropped.
 */
export function NoGroups(): PropertyDecorator {
  return Declared(
    { prompt: 'Groups', control: 'json', schema: {}, nullable: true },
    (value) =>
      Array.isArray(value) && value.length === 0
        ? null
        : "must be empty: groups are managed through Hallpass's own API",
  );
}

/** The base of every entity's input. It ignores the fields that only the server sets. */
@Ignores(
  'type',
  'id',
  'scopeId',
  'createdOn',
  'createdBy',
  'modifiedOn',
  'modifiedBy',
  'entityAttributes',
  'entityProperties',
)
export class EntityInput {
  @Whole({ prompt: 'Version', min: 0, max: 2 ** 31, nullable: true })
  optlock?: number | null;
}

export function expectedBy({ optlock }: EntityInput): Expected {
  return typeof optlock === 'number' ? [optlock] : undefined;
}

/** Declares many `Line` fields that the code handles only as a list. */
export function Lines(names: readonly string[]): (input: InputClass) => void {
  return (input: { prototype: object }) => {
    for (const name of names) Line()(input.prototype, name);
  };
}
