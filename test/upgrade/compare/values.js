/** Stands in a recorded answer for a new id or token, which differs in each run. */
export const ANY_TEXT = '<any text>';

const isObject = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const show = (value) => JSON.stringify(value).slice(0, 200);

export const fewest = (lists) =>
  lists.toSorted((one, other) => one.length - other.length)[0];

/** What `current` lacks of `recorded`. It may have more fields and items, in any order. */
export function compareValues(recorded, current, where) {
  if (current === undefined) return [`${where} has gone`];
  if (Array.isArray(recorded) && Array.isArray(current))
    return compareItems(recorded, current, where);
  if (isObject(recorded) && isObject(current)) {
    return Object.entries(recorded).flatMap(([name, value]) =>
      compareValues(value, current[name], `${where}.${name}`),
    );
  }
  const isSame =
    recorded === ANY_TEXT ? typeof current === 'string' : recorded === current;
  return isSame
    ? []
    : [`${where} was ${show(recorded)}, and is ${show(current)}`];
}

function compareItems(recorded, current, where) {
  const unmatched = [...current];
  return recorded.flatMap((item, index) => {
    const compare = (other) => compareValues(item, other, `${where}[${index}]`);
    const match = unmatched.findIndex((other) => compare(other).length === 0);
    if (match >= 0) {
      unmatched.splice(match, 1);
      return [];
    }
    return isObject(item) && unmatched.length > 0
      ? fewest(unmatched.map(compare))
      : [`${where} has lost ${show(item)}`];
  });
}
