import { Command, Option } from 'commander';
import { version } from '../platform/config/version.js';
import { Problem } from '../platform/errors/problem.js';
import { reasonOf, OperatorError } from '../platform/errors/operator-error.js';
import type { ResetOptions } from './admin-reset.js';
import type { RotationOptions } from './rotate-signing-keys.js';
import { addStorageCommands } from './storage/commands.js';
import { addTransferCommands } from './transfer-commands.js';

// Each command loads its own code, so that --help answers at once.

function program(): Command {
  const hallpass = new Command('hallpass')
    .description('A self-hosted, multi-tenant identity server.')
    .version(version)
    .showHelpAfterError('Run "hallpass --help" for the commands.')
    .addHelpText(
      'after',
      '\nSettings come from the environment or from .env; see .env.example.',
    );
  addServerCommands(hallpass);
  addAdminReset(hallpass);
  addSigningKeyRotation(hallpass);
  addClockConfirmation(hallpass);
  addTransferCommands(hallpass);
  addStorageCommands(hallpass);
  return hallpass;
}

function addServerCommands(hallpass: Command): void {
  hallpass
    .command('serve')
    .description('migrate the database and listen')
    .action(async () => (await import('./start.js')).start());
  hallpass
    .command('demo')
    .description('start a throw-away server that is filled with invented data')
    .option('--port <port>', 'the port to listen on', '3000')
    .action(async (options: { port: string }) =>
      (await import('./demo/demo.js')).demo(options),
    );
}

function addAdminReset(hallpass: Command): void {
  hallpass
    .command('admin')
    .description("recover an admin's access")
    .command('reset')
    .description(
      'make a member of staff an active, unlocked admin of their tenant, with a new password and no second factor',
    )
    .argument(
      '[identifier]',
      "e-mail address or user name; by default, the root tenant's oldest admin",
    )
    .option(
      '--password-stdin',
      'read the password from standard input instead of generating one',
    )
    .option(
      '--from <address>',
      "the IP address that they will log in from, which strangers' guesses then cannot lock out",
    )
    .action(async (identifier: string | undefined, options: ResetOptions) =>
      (await import('./admin-reset.js')).adminReset(identifier, options),
    );
}

function addSigningKeyRotation(hallpass: Command): void {
  hallpass
    .command('rotate-signing-keys')
    .description('publish new keys for signing tokens, while the server runs')
    .option(
      '--after <seconds>',
      'how long clients get to learn of them before they sign (default: 600)',
    )
    .addOption(
      new Option(
        '--drop-old',
        'for leaked keys: sign with the new ones at once, and delete the old',
      ).conflicts('after'),
    )
    .action(async (options: RotationOptions) =>
      (await import('./rotate-signing-keys.js')).rotateSigningKeys(options),
    );
}

function addClockConfirmation(hallpass: Command): void {
  hallpass
    .command('confirm-clock')
    .description('let the sweep go on after a jump of the clock or a long stop')
    .addHelpText(
      'after',
      "\nCheck this machine's date first: the next sweep deletes all that has expired by it. The server may be running.",
    )
    .action(async () => (await import('./confirm-clock.js')).confirmClock());
}

/**
 * An error that an operator can fix is printed as one line. Any other error
 * keeps its stack trace.
 */
export async function run(argv: string[]): Promise<void> {
  try {
    await program().parseAsync(argv);
  } catch (error) {
    if (!(error instanceof OperatorError || error instanceof Problem))
      throw error;
    process.stderr.write(`hallpass: ${reasonOf(error)}\n`, () =>
      process.exit(1),
    );
  }
}
