import type { PublicUrl } from '../../../platform/config/public-url.js';
import { Problem } from '../../../platform/errors/problem.js';
import { html } from '../../html.js';
import { Page, alert } from './page.js';
import { HostedRequest } from './hosted-request.js';
import { messageFor } from './wording.js';

const title = 'That did not work';

/** The page for an error that belongs to no form. */
export function problemPage(hosted: HostedRequest, problem: Problem): Page {
  const [page, text] =
    hosted.login && !hosted.next
      ? ['account', 'Go to your account']
      : ['login', 'Go to the login'];
  const content = html`${alert(messageFor(problem))}
    <a class="button plain" href="${hosted.href(page)}">${text}</a>`;
  return { hosted, title, content, problem };
}

/** The same, for a request that names no app that can be found. */
export function unbrandedProblemPage(
  publicUrl: PublicUrl,
  problem: Problem,
): Page {
  return {
    hosted: { publicUrl },
    title,
    content: alert(messageFor(problem)),
    problem,
  };
}
