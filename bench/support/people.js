import { createHash } from 'node:crypto';

const SYLLABLES =
  'al an ar bel bo cor da del el fen gar ha il jo ka lin ma mir na ol pe ra ren sa tal u ver wen ya zo'.split(
    ' ',
  );

/**
 * Returns the same invented person for the same number. Consecutive people have unrelated
 * values, so that writes spread over every index.
 */
export function person(number) {
  const bytes = createHash('md5').update(String(number)).digest();
  const word = (from, length) => {
    const text = [...bytes.subarray(from, from + length)]
      .map((byte) => SYLLABLES[byte % SYLLABLES.length])
      .join('');
    return text[0].toUpperCase() + text.slice(1);
  };
  const [givenName, familyName] = [word(0, 2), word(2, 3)];
  return {
    id: bytes
      .toString('hex')
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    email: `${givenName}.${familyName}${number}@people.test`.toLowerCase(),
    givenName,
    familyName,
    createdAt: new Date(Date.UTC(2018, 0, 1) + number * 200_000).toISOString(),
  };
}
