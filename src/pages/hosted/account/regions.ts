type Option = [value: string, text: string];

/** Intl has names for these region codes too, but they are not countries. */
const NO_COUNTRY = /^(EU|EZ|UN|QO|XA|XB|ZZ)$/;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');
const regions = new Intl.DisplayNames('en', { type: 'region' });

const allCountries = LETTERS.flatMap((first) =>
  LETTERS.map((second) => first + second),
)
  .filter((code) => !NO_COUNTRY.test(code))
  // Drops the codes of former countries, which `Intl.Locale` replaces by their successors'.
  .filter((code) => new Intl.Locale(`und-${code}`).region === code)
  .map((code): Option => [code, regions.of(code) ?? code])
  .filter(([code, name]) => name !== code)
  .sort(([, one], [, other]) => one.localeCompare(other, 'en'));

const allZones = ['UTC', ...Intl.supportedValuesOf('timeZone')].map(
  (zone): Option => [zone, zone.replaceAll('_', ' ')],
);

export function countries(current?: string | null): Option[] {
  return withCurrent(current, allCountries);
}

export function timeZones(current?: string | null): Option[] {
  return withCurrent(current, allZones);
}

/**
 * Adds the current value to the options if it is missing. The API accepts more values than are
 * listed, and saving the form must not lose one.
 */
function withCurrent(
  current: string | null | undefined,
  all: Option[],
): Option[] {
  const isListed = !current || all.some(([value]) => value === current);
  const own: Option[] = isListed ? [] : [[current, current]];
  return [['', 'Not set'], ...own, ...all];
}
