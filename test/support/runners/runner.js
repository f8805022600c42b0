// Runs one `hallpass` command after another in this process. Each has settings, a
// database and a Nest application of its own. Only the loaded modules are reused.
const [, , main, endMark] = process.argv;
let runs = 0;

process.on('message', async ({ args, env, cwd }) => {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, main, ...args];
  // A command has ended when a process of its own would exit: once nothing is left to do.
  process.channel.unref();
  process.once('beforeExit', reportEnd);
  // The query makes Node evaluate the entry point again.
  await import(`${main}?run=${++runs}`);
});

// Jest has ended.
process.on('disconnect', () => process.exit(1));

function reportEnd() {
  const mark = `${endMark}${process.exitCode ?? 0}\n`;
  process.exitCode = undefined;
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM');
  process.channel.ref();
  process.stdout.write(mark);
  process.stderr.write(mark);
}
