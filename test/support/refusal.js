/** For `toMatchObject`: a response that is a problem, about `field` if one is given. */
export function refusal(status, code, field) {
  return { status, body: { code, ...(field && { errors: [{ field }] }) } };
}

export const invalid = (field) => refusal(400, 'invalid-input', field);

/** How many of the responses have each status. */
export function tally(responses) {
  const counts = {};
  for (const { status } of responses)
    counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

/** Sends `count` requests at once. */
export function atOnce(count, send) {
  return Promise.all(Array.from({ length: count }, (_, index) => send(index)));
}
