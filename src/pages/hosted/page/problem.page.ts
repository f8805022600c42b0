import { Problem } from '../../../platform/errors/problem.js';
import { html } from '../../html.js';
import { Page, alert } from './page.js';
import { Visit } from './hosted-request.js';
import { sentenceFor } from './wording.js';

/** For a refusal that has no form to stand in. */
export function problemPage(visit: Visit, problem: Problem): Page {
  const [page, text] =
    visit.login && !visit.next
      ? ['account', 'Go to your account']
      : ['login', 'Go to the login'];
  const content = html`${alert(sentenceFor(problem))}
    <a class="button plain" href="${visit.href(page)}">${text}</a>`;
  return { visit, title: 'That did not work', content, problem };
}
