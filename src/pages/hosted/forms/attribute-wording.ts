const rewordings: [RegExp, string][] = [
  [/^must be >= /, 'must be at least '],
  [/^must be <= /, 'must be at most '],
  [/^must be > /, 'must be more than '],
  [/^must be < /, 'must be less than '],
  [/^must be multiple of /, 'must be a multiple of '],
  [/^must NOT have fewer than 1 \w+$/, 'must not be empty'],
  [/^must NOT have fewer than /, 'must have at least '],
  [/^must NOT have more than 1 (character|item)s$/, 'must have at most one $1'],
  [/^must NOT have more than /, 'must have at most '],
  [/^must NOT have duplicate items$/, 'must not have the same item twice'],
  [/^must be integer\b.*/, 'must be a whole number'],
  [/^must be number\b.*/, 'must be a number, such as 1250 or 12.5'],
  [/^must be object\b.*/, 'must be a JSON object'],
  [/^must match format "email"$/, 'must be an e-mail address'],
  [/^must match format "uri"$/, 'must be a URL, such as https://example.com'],
  [/^must match format "date"$/, 'must be a date, such as 1990-12-31'],
  [/^must match format "time"$/, 'must be a time, such as 14:30:00Z'],
  [/^must match format "date-time"$/, 'must be like 1990-12-31T14:30:00Z'],
  [/^must match (format|pattern) .*/s, 'is not in the form that is asked for'],
  [/^must be equal to .*/, 'must be one of the allowed values'],
  [/^must (NOT|match) .*/s, 'is not valid'],
];

/** Rewrites an Ajv message, which is meant for the schema's author, for someone who fills in a form. */
export function inPlainWords(fieldError: string): string {
  const rewording = rewordings.find(([pattern]) => pattern.test(fieldError));
  return rewording ? fieldError.replace(...rewording) : fieldError;
}
