import type { Property, Template } from '../api/hal.js';
import { visibleFields } from '../forms/form-options.js';
import type { Values } from '../forms/form-values.js';
import { textIn } from '../forms/typed.js';

/** These go in a header, since proxies log URLs. The form does not list them. */
export const SECRETS = ['pepper', 'signerKey'];

const prompts: Record<string, string> = {
  dateOrder: 'Date order',
  timeZone: 'Time zone',
  encoding: 'Encoding',
  only: 'Realm or connection',
  pepper: 'Pepper',
  signerKey: "Firebase's signer key",
  saltSeparator: "Firebase's salt separator",
  rounds: "Firebase's rounds",
  memCost: "Firebase's memory cost",
  map: 'Column uses',
};

export const hints: Partial<Record<string, string>> = {
  dateOrder: 'For dates such as 03/04/1990.',
  timeZone: 'For times that name none, such as Europe/Berlin.',
  encoding: 'Such as windows-1250.',
  only: 'To take only one, of Keycloak or Auth0.',
  pepper: 'If one was added to passwords before bcrypt.',
  signerKey: 'base64_signer_key in its hash parameters.',
  saltSeparator: 'base64_salt_separator, such as Bw==',
  rounds: 'rounds, such as 8.',
  memCost: 'mem_cost, such as 14.',
  map: 'Such as Login=username.',
};

const UNSET = 'As the file shows';

const dateOrder: Partial<Property> = {
  placeholder: UNSET,
  options: {
    inline: [
      { value: '', prompt: UNSET },
      { value: 'dmy', prompt: 'Day first (dmy)' },
      { value: 'mdy', prompt: 'Month first (mdy)' },
    ],
  },
};

/** The template's fields and the secret options, in the order of `prompts`. Unknown fields come last. */
export function optionsOf(template: Template): Property[] {
  const order = Object.keys(prompts).reverse();
  const properties = [
    ...template.properties,
    ...SECRETS.map((name) => ({ name, prompt: name, type: 'password' })),
  ];
  return visibleFields(
    { ...template, properties },
    { omit: ['dryRun'], prompts },
  )
    .map((one) => (one.name === 'dateOrder' ? { ...one, ...dateOrder } : one))
    .sort((one, other) => order.indexOf(other.name) - order.indexOf(one.name));
}

/** What an option holds: nothing, one text, or a text for each line. The server reads it. */
export function textsIn(values: Values, name: string): string[] {
  return [values[name]]
    .flat()
    .map(textIn)
    .map((text) => (name === 'pepper' ? text : text.trim()))
    .filter(Boolean);
}

const OPTION = /--[a-z-]+(?: ([\w= ]{1,40}))? \(in the API, (\w+)\)/g;

/**
 * Replaces each option that a message names, as the command and the API spell it, by its label
 * in this form.
 */
export function withLabels(message: string): string {
  return message.replace(
    OPTION,
    (whole, value: string | undefined, name: string) => {
      const label = prompts[name];
      return label ? `“${label}”${value ? ` (${value})` : ''}` : whole;
    },
  );
}
