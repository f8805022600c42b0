import fc from 'fast-check';
import { wantsCsv, wantsItems } from '../../dist/api/hal/http/media-type.js';
import { checkMediaTypes } from '../../dist/api/jazer/json-api/media-type.js';
import { mediaTypeFor } from '../../dist/platform/http/media-type.js';
import { forAll, madeOf } from './properties.js';

const OFFERED = [
  'application/hal+json',
  'application/prs.hal-forms+json',
  'application/json',
  'text/html',
];
const CSV = 'text/csv';
const JSON_API = 'application/vnd.api+json';

const request = (headers, url = '/') => ({ headers, url });
const gap = fc.constantFrom('', ' ');

describe("the HAL API's choice of a type", () => {
  const range = fc.constantFrom(
    ...OFFERED,
    CSV,
    'image/png',
    'text/*',
    'application/*',
    '*/*',
  );
  const ranges = fc.uniqueArray(
    fc.tuple(range, fc.constantFrom(0, 0.3, 0.9, 1)),
    {
      minLength: 1,
      selector: ([name]) => name,
    },
  );
  const written = (all, gap) =>
    all
      .map(([name, weight]) =>
        weight === 1 ? name : `${name};${gap}q=${weight}`,
      )
      .join(`,${gap}`);

  /** RFC 9110: a type has the weight of the narrowest range that holds it. */
  function weightOf(type, all) {
    const weights = new Map(all);
    const family = type.replace(/\/.*/, '/*');
    return weights.get(type) ?? weights.get(family) ?? weights.get('*/*') ?? 0;
  }
  const best = (all) => Math.max(...OFFERED.map((type) => weightOf(type, all)));

  it('is one that Accept rates highest, or HAL if it takes none', () => {
    forAll(ranges, gap, (all, gap) => {
      const chosen = mediaTypeFor(request({ accept: written(all, gap) }));
      expect(weightOf(chosen, all)).toBe(best(all));
      if (best(all) === 0) expect(chosen).toBe(OFFERED[0]);
    });
  });

  it('is CSV where that is rated above the others, and not where it is below', () => {
    forAll(ranges, fc.boolean(), (all, isDefault) => {
      fc.pre(weightOf(CSV, all) !== best(all));
      expect(
        wantsCsv(request({ accept: written(all, '') }), { isDefault }),
      ).toBe(weightOf(CSV, all) > best(all));
    });
  });

  it('is an offered one whatever Accept says, and _format overrules that', () => {
    forAll(madeOf([...OFFERED, ...',;="*/ \\q1é', 'q=']), (accept) => {
      expect(OFFERED).toContain(mediaTypeFor(request({ accept })));
      expect(mediaTypeFor(request({ accept }, '/?_format=json'))).toBe(
        'application/json',
      );
    });
  });

  it('embeds items if Prefer names them, among whatever else', () => {
    const rels = fc.array(fc.constantFrom('item', 'items', 'up', 'line-item'));
    const others = fc.subarray(['wait=5', 'return=minimal', 'x="item"']);
    forAll(rels, others, others, (rels, before, after) => {
      const prefer = [...before, `transclude="${rels.join(' ')}"`, ...after];
      expect(wantsItems(request({ prefer: prefer.join(', ') }))).toBe(
        rels.includes('item'),
      );
    });
  });
});

describe("JSON:API's rules on types", () => {
  const quoted = madeOf([...'a,;= ', '\\"', '\\\\', 'ext=', JSON_API]).map(
    (text) => `"${text}"`,
  );
  const typeWith = (...names) =>
    fc.record({
      name: fc.constantFrom(
        JSON_API,
        JSON_API.toUpperCase(),
        'application/json',
      ),
      parameters: fc.array(fc.tuple(fc.constantFrom(...names), quoted), {
        maxLength: 2,
      }),
    });
  const written = ({ name, parameters }, gap) =>
    [name, ...parameters.map((pair) => pair.join('='))].join(`;${gap}`);
  const isOurs = ({ name }) => name.toLowerCase() === JSON_API;
  const isPlain = ({ parameters }) =>
    parameters.every(([name]) => name === 'profile' || name === 'q');

  function statusOf(headers, body) {
    try {
      checkMediaTypes({ headers, body });
      return 200;
    } catch (error) {
      return error.status;
    }
  }

  it('take a body of the type with no parameter but profile', () => {
    forAll(typeWith('profile', 'ext', 'charset'), gap, (type, gap) => {
      expect(statusOf({ 'content-type': written(type, gap) }, {})).toBe(
        isOurs(type) && isPlain(type) ? 200 : 415,
      );
    });
  });

  it('refuse an Accept that has the type only with other parameters', () => {
    forAll(fc.array(typeWith('profile', 'ext', 'q')), gap, (types, gap) => {
      const accept = types.map((type) => written(type, gap)).join(`,${gap}`);
      const ours = types.filter(isOurs);
      expect(statusOf({ accept })).toBe(
        ours.length === 0 || ours.some(isPlain) ? 200 : 406,
      );
    });
  });
});
