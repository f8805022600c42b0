import { isDeepStrictEqual } from 'node:util';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
} from '../../platform/input/json.js';
import { parseInput } from '../../platform/input/parse-input.js';
import { Time } from '../../platform/input/time-field.js';
import { iso } from '../../platform/time.js';

export const NOT_A_TIME =
  'must be a date or a time with its zone, such as 2031-05-17T09:30:00Z';

class TimeInput {
  @Time({ prompt: 'Time' })
  time!: string;
}

/** A time as ISO 8601 in UTC, which sorts correctly as text. Null if the value is not a time. */
export function inUtc(time: unknown): string | null {
  try {
    return iso(Date.parse(parseInput(TimeInput, { time }).time));
  } catch (error) {
    if (error instanceof Problem) return null;
    throw error;
  }
}

/** Attributes as they are stored: each `{"$date": …}` becomes its time in UTC. */
export function withDates(
  sent: JsonObject,
  stored: unknown = {},
  path = 'attributes',
): JsonObject {
  const before = isJsonObject(stored) ? stored : {};
  return Object.fromEntries(
    Object.entries(sent).map(([name, value]) => [
      name,
      toStore(value, before[name], `${path}.${name}`),
    ]),
  );
}

function toStore(sent: JsonValue, stored: unknown, path: string): JsonValue {
  // An unchanged value is kept, since another API may have stored a literal `$date` member.
  if (isDeepStrictEqual(sent, stored)) return sent;
  if (Array.isArray(sent)) {
    const items: unknown[] = Array.isArray(stored) ? stored : [];
    return sent.map((item: JsonValue, index) =>
      toStore(item, items[index], `${path}.${index}`),
    );
  }
  if (!isJsonObject(sent)) return sent;
  if (Object.keys(sent).join() !== '$date')
    return withDates(sent, stored, path);

  const time = inUtc(sent.$date);
  if (time) return time;
  throw invalidField(`${path}.$date`, NOT_A_TIME);
}
