type Option = [value: string, text: string];

/** Intl names these too, and nobody lives there. */
const NO_COUNTRY = /^(EU|EZ|UN|QO|XA|XB|ZZ)$/;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');
const regions = new Intl.DisplayNames('en', { type: 'region' });

const allCountries = LETTERS.flatMap((first) =>
  LETTERS.map((second) => first + second),
)
  .filter((code) => !NO_COUNTRY.test(code))
  // A former country's code stands for its successor.
  .filter((code) => new Intl.Locale(`und-${code}`).region === code)
  .map((code): Option => [code, regions.of(code) ?? code])
  .filter(([code, name]) => name !== code)
  .sort(([, one], [, other]) => one.localeCompare(other, 'en'));

const allZones = ['UTC', ...Intl.supportedValuesOf('timeZone')].map(
  (zone): Option => [zone, zone.replaceAll('_', ' ')],
);

export function countries(present?: string | null): Option[] {
  return including(present, allCountries);
}

export function timeZones(present?: string | null): Option[] {
  return including(present, allZones);
}

/** The API takes more than is listed, and saving the form must not lose such a value. */
function including(
  present: string | null | undefined,
  all: Option[],
): Option[] {
  const isListed = !present || all.some(([value]) => value === present);
  const own: Option[] = isListed ? [] : [[present, present]];
  return [['', 'Not set'], ...own, ...all];
}
