import { compareChoices } from './schemas.js';
import { compareValues } from './values.js';

/** How the command line breaks a script that was written for the released one. */
export function compareCommands(released, current) {
  return Object.entries(released).flatMap(([name, before]) => {
    const after = current[name];
    if (!after) return [`${name} has gone`];
    return [
      ...compareInputs(inputsOf(before), inputsOf(after), name),
      ...compareValues(before.variables, after.variables, `${name}: variables`),
    ];
  });
}

/** A script gives an argument by its position, and never by its name. */
function inputsOf(command) {
  return {
    ...Object.fromEntries(
      command.arguments.map((one, index) => [`argument ${index + 1}`, one]),
    ),
    ...command.flags,
  };
}

function compareInputs(released, current, command) {
  return [
    ...Object.entries(released).flatMap(([name, input]) =>
      compareInput(input, current[name], `${command}: ${name}`),
    ),
    ...Object.keys(current)
      .filter((name) => current[name].required && !released[name]?.required)
      .map((name) => `${command}: ${name} has become required`),
  ];
}

function compareInput(released, current, where) {
  if (!current) return [`${where} has gone`];
  if (![released.value, 'optional'].includes(current.value))
    return [
      `${where} ${current.value === 'none' ? 'takes no' : 'needs a'} value`,
    ];
  return compareChoices(released.choices, current.choices, `${where} value`, {
    isInput: true,
  });
}
