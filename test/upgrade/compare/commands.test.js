import { Command, Option } from 'commander';
import { describeCommands } from '../run/describe-commands.js';
import { compareCommands } from './commands.js';

const released = {
  name: 'export',
  file: '[file]',
  app: new Option('-a, --app <id>'),
  hashes: new Option('--hashes'),
  format: new Option('--format <format>').choices(['csv', 'jsonl']),
  help: 'Give the key as EXPORT_KEY.',
};

function describeProgram({ name, file, help, ...options }) {
  const program = new Command('hallpass');
  const command = program.command(name).addHelpText('after', help);
  if (file) command.arguments(file);
  for (const option of Object.values(options))
    if (option) command.addOption(option);
  return describeCommands(program);
}

const breaksAfter = (change) =>
  compareCommands(
    describeProgram(released),
    describeProgram({ ...released, ...change }),
  );

describe('the comparison of commands', () => {
  it.each([
    [' has gone', { name: 'dump' }],
    [': argument 1 has gone', { file: null }],
    [': argument 1 has become required', { file: '<file>' }],
    [': --hashes has gone', { hashes: null }],
    [': -a has gone', { app: new Option('--app <id>') }],
    [': --hashes needs a value', { hashes: new Option('--hashes <kind>') }],
    [': --format takes no value', { format: new Option('--format') }],
    [
      ': --format value jsonl has gone',
      { format: new Option('--format <format>').choices(['csv']) },
    ],
    [
      ': --pool has become required',
      { pool: new Option('--pool <id>').makeOptionMandatory() },
    ],
    [': variables has lost "EXPORT_KEY"', { help: 'Give no key.' }],
  ])('finds that a command%s', (text, change) => {
    expect(breaksAfter(change)).toEqual([`hallpass export${text}`]);
  });

  it('passes additions, and a new name for an argument', () => {
    const change = { file: '[target] [log]', quiet: new Option('--quiet') };
    expect(breaksAfter(change)).toEqual([]);
  });
});
