import { Problem } from '../../../platform/errors/problem.js';
import { isForm } from '../../../platform/http/parse-body.js';
import { InputClass } from '../../../platform/input/field.js';
import { objectIn } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { HostedResponse } from '../page/hosted-controller.js';
import { Page } from '../page/page.js';

/** What a form holds: its initial values, or what was sent and why it was refused. */
export class FormState {
  constructor(
    private readonly values: unknown = {},
    readonly problem?: Problem,
  ) {}

  /** The field's value, or an empty string if it has none. */
  text(name: string): string {
    const value: unknown = [objectIn(this.values)[name]].flat().at(-1);
    return typeof value === 'string' ? value : '';
  }

  /** The field's error, as a phrase that follows the field's name, such as "is required". */
  errorFor(name: string): string | undefined {
    return this.problem?.particulars.fields?.find(({ field }) => field === name)
      ?.detail;
  }
}

/**
 * Validates a form's body. Handlers take the body as `unknown` and call this inside
 * `submitOrShowErrors`, so that the errors are shown in the form.
 */
export function parseForm<Input extends object>(
  type: InputClass<Input>,
  body: unknown,
): Input {
  return parseInput(type, body, isForm(body));
}

/** Runs a form's action. If the action is refused, shows the form's page again with what was typed. */
export async function submitOrShowErrors(
  body: unknown,
  act: () => Promise<HostedResponse>,
  showForm: (formState: FormState) => Page | Promise<Page>,
): Promise<HostedResponse> {
  try {
    return await act();
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return { ...(await showForm(new FormState(body, problem))), problem };
  }
}
