import type { ProblemDocument } from '../api/hal/hypermedia/document.js';
import { type Html, html } from './html.js';
import { type Frame, narrowPage } from './layout.js';
import { alert } from './messages.js';

/** For an error that has no form to stand in. */
export function problemPage(frame: Frame, problem: ProblemDocument): Html {
  // People meet this one by opening a mail, and know nothing of fields.
  const [fault] = problem.code === 'invalid-code' ? (problem.errors ?? []) : [];
  return narrowPage(frame, fault ? 'That did not work' : problem.title, [
    alert(fault ? `The link or code ${fault.detail}.` : problem.detail),
    html`<p class="aside">
      <a href="${frame.publicUrl.path('/')}">Go to the start</a>
    </p>`,
  ]);
}
