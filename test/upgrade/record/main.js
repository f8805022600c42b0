// Records a release in `test/upgrade/releases/`. See "Releases" in CONTRIBUTING.md.
import { existsSync } from 'node:fs';
import { homedir, hostname, tmpdir } from 'node:os';
import { Command } from 'commander';
import { filesOf, folderOf, writeRelease } from '../recordings.js';
import { commitOf, withCheckout } from './checkout.js';
import { recordOn } from './record-engine.js';

const program = new Command('npm run record-release --')
  .argument('<ref>', "the release's tag or commit")
  .option('--name <name>', 'the folder to write (default: the ref)')
  .option('--built <folder>', 'a checkout of that commit that is already built')
  .action(record);

async function record(ref, { name = ref, built }) {
  if (!process.env.TEST_DATABASE_URL)
    program.error(
      'Set TEST_DATABASE_URL, such as mysql://root@127.0.0.1:3306.',
    );
  if (!/^\w[\w.-]*$/.test(name))
    program.error(`"${name}" is no name for a folder. Give one with --name.`);
  if (existsSync(folderOf(name)))
    program.error(`${name} is recorded. To record it anew, delete its folder.`);
  const commit = commitOf(ref);
  if (!commit) program.error(`Git knows no commit named ${ref}.`);
  if (built && commitOf('HEAD', built) !== commit)
    program.error(`${built} is not a checkout of ${ref}.`);

  await withCheckout(commit, built, async (checkout) => {
    const engines = {};
    for (const engine of ['sqlite', 'mysql']) {
      console.log(`Recording on ${engine}.`);
      engines[engine] = await recordOn(engine, checkout);
    }
    const files = filesOf({ commit, engines });
    refuseLocalNames(files, checkout);
    writeRelease(name, files);
  });
  console.log(`Wrote test/upgrade/releases/${name}.`);
}

function refuseLocalNames(files, checkout) {
  const paths = [checkout, homedir(), tmpdir()].map((path) => `${path}/`);
  // A short host name, such as "dev", would be found by chance.
  const names = [...paths, hostname()].filter((name) => name.length > 4);
  for (const [file, text] of Object.entries(files)) {
    const found = names.find((name) => text.includes(name));
    if (found) throw new Error(`${file} would give away "${found}".`);
  }
}

await program.parseAsync();
