/** A Commander command and all below it, by names such as `hallpass admin reset`. */
export function describeCommands(command, parents = []) {
  const names = [...parents, command.name()];
  const description = {
    arguments: command.registeredArguments.map((argument) => ({
      name: argument.name(),
      required: argument.required,
      choices: argument.argChoices,
    })),
    flags: Object.fromEntries(command.options.flatMap(describeOption)),
    variables: variablesInHelpOf(command),
  };
  return Object.assign(
    { [names.join(' ')]: description },
    ...command.commands.map((child) => describeCommands(child, names)),
  );
}

function describeOption(option) {
  const description = {
    value: option.required ? 'required' : option.optional ? 'optional' : 'none',
    required: option.mandatory,
    choices: option.argChoices,
  };
  return [option.long, option.short]
    .filter(Boolean)
    .map((flag) => [flag, description]);
}

/** Some commands read variables of their own, such as `NEW_MASTER_KEY`. */
function variablesInHelpOf(command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return [...new Set(help.match(/\b[A-Z]+(_[A-Z]+)+\b/g))];
}
