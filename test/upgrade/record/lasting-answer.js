import { ANY_TEXT } from '../compare/values.js';

const mapValues = (object, change) =>
  Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name, change(value)]),
  );

/** An answer without the wording that is meant for people, which may change. */
export function lastingPartOf(answer) {
  const { status, body } = answer;
  if (!body) return answer;
  const wording = status >= 400 && {
    title: undefined,
    detail: undefined,
    errors: body.errors?.map(({ field }) => ({ field })),
  };
  // A document with a description and no id is a notice, such as "Done".
  const notice = !body.id && { description: undefined };
  const lasting = Array.isArray(body)
    ? body
    : { ...trimHal(body), ...wording, ...notice };
  return { ...answer, body: lasting };
}

function trimHal({ _links, _templates, _embedded, ...fields }) {
  const target = (link) =>
    Array.isArray(link) ? link.map(target) : { href: link.href };
  // An item's links and forms would make up most of the recording.
  const item = (one) => ({ ...one, _links: undefined, _templates: undefined });
  return {
    ...fields,
    _links: _links && mapValues(_links, target),
    _templates:
      _templates &&
      mapValues(_templates, ({ method, target }) => ({ method, target })),
    _embedded: _embedded && mapValues(_embedded, (items) => items.map(item)),
  };
}

/** Replaces each text with an id or a token that is in neither `stored` nor the request. */
export function withoutNewValues(step, stored) {
  const known = stored + JSON.stringify(step.request);
  const isNew = (word) => /[\dA-Z]/.test(word) && !known.includes(word);
  const text = JSON.stringify(step.answer, (_name, value) =>
    typeof value === 'string' && value.match(/[\w-]{20,}/g)?.some(isNew)
      ? ANY_TEXT
      : value,
  );
  return { ...step, answer: JSON.parse(text) };
}
