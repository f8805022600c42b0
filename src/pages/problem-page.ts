import type { ProblemDocument } from '../api/hal/hypermedia/document.js';
import { type Html, html } from './html.js';
import { type Frame, narrowPage } from './layout.js';
import { alert } from './messages.js';

/** The page for an error that belongs to no form. */
export function problemPage(frame: Frame, problem: ProblemDocument): Html {
  // People get this error by opening a mailed link, so the message names no field.
  const [fieldError] =
    problem.code === 'invalid-code' ? (problem.errors ?? []) : [];
  return narrowPage(frame, fieldError ? 'That did not work' : problem.title, [
    alert(
      fieldError ? `The link or code ${fieldError.detail}.` : problem.detail,
    ),
    html`<p class="aside">
      <a href="${frame.publicUrl.path('/')}">Go to the start</a>
    </p>`,
  ]);
}
