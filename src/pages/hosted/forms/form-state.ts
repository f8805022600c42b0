import { Problem } from '../../../platform/errors/problem.js';
import { isForm } from '../../../platform/http/parse-body.js';
import { InputClass } from '../../../platform/input/field.js';
import { objectIn } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { HostedResponse } from '../page/hosted-controller.js';
import { Page } from '../page/page.js';

/** What a form holds: its first values, or what was sent and why it was refused. */
export class FormState {
  constructor(
    private readonly values: unknown = {},
    readonly problem?: Problem,
  ) {}

  /** Empty if the field has none. */
  text(name: string): string {
    const value: unknown = [objectIn(this.values)[name]].flat().at(-1);
    return typeof value === 'string' ? value : '';
  }

  /** It reads on from the field's name. */
  faultIn(name: string): string | undefined {
    return this.problem?.particulars.fields?.find(({ field }) => field === name)
      ?.detail;
  }
}

/** For a body that a handler takes as `unknown`, so that `submitOrShowErrors` gets to see its faults. */
export function parseForm<Input extends object>(
  type: InputClass<Input>,
  body: unknown,
): Input {
  return parseInput(type, body, isForm(body));
}

/** Acts on a form. If that is refused, shows the form's page again with what was typed. */
export async function submitOrShowErrors(
  body: unknown,
  act: () => Promise<HostedResponse>,
  again: (formState: FormState) => Page | Promise<Page>,
): Promise<HostedResponse> {
  try {
    return await act();
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return { ...(await again(new FormState(body, problem))), problem };
  }
}
