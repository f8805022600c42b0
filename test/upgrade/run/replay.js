import { currentStep, totpCode } from '../../support/authenticator.js';
import { socialLoginCode } from './providers.js';

const HEADERS = ['content-type', 'etag', 'access-control-allow-origin'];

/** Sends a recorded request, and returns what of the answer a program may rely on. */
export async function replay(installation, request, time) {
  const { method, path, headers, body, form, pageShows } = request;
  const fields = body && {
    ...body,
    ...(await freshFields(installation, request, time)),
  };
  const answer = await installation.server.anyone.send(
    method,
    path,
    form ? new URLSearchParams(form) : fields,
    headers,
  );
  return {
    status: answer.status,
    ...Object.fromEntries(HEADERS.map((name) => [name, answer.headers[name]])),
    location: answer.headers.location && partsOf(answer.headers.location),
    body: answer.body,
    pageShows: answer.text.includes(pageShows) ? pageShows : undefined,
  };
}

/** The fields that come from a phone, a provider or a mailbox. */
async function freshFields(installation, request, time) {
  const { totpSecret, socialLogin, mailTo } = request;
  if (totpSecret) {
    // The current step's code may be the one that added the factor.
    const step = currentStep(Date.parse(time)) + 1;
    return { authenticationCode: totpCode(totpSecret, step) };
  }
  if (socialLogin)
    return { code: await socialLoginCode(installation, socialLogin) };
  if (!mailTo) return {};
  const { link } = await installation.mailbox.take(mailTo);
  return { token: link.searchParams.get('token') };
}

function partsOf(location) {
  const [path, query] = location.split('?');
  return { path, query: Object.fromEntries(new URLSearchParams(query)) };
}
