// Node loads this before a build's `dist/main.js`. It knows none of Hallpass's own
// modules, whose paths differ between releases, and reports to `start-build.js`.
import { subscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { describeCommands } from './describe-commands.js';

/** Nothing in a recording then expires, however old it is or however slow the machine. */
function stopClockAt(time) {
  Date.now = () => time;
  globalThis.Date = new Proxy(Date, {
    construct: (target, values, subclass) =>
      Reflect.construct(target, values.length > 0 ? values : [time], subclass),
  });
}

function reportWhenListening() {
  const report = { routes: [] };
  const { Command } = createRequire(process.argv[1])('commander');
  const { parseAsync } = Command.prototype;
  Command.prototype.parseAsync = function (...values) {
    report.commands = describeCommands(this);
    return parseAsync.apply(this, values);
  };
  subscribe('fastify.initialization', ({ fastify }) => {
    fastify.addHook('onRoute', ({ method, url }) => {
      report.routes.push(...[method].flat().map((one) => `${one} ${url}`));
    });
    fastify.server.once('listening', () => {
      process.send({ ...report, port: fastify.server.address().port });
    });
  });
}

const { STOPPED_CLOCK } = process.env;
if (STOPPED_CLOCK) stopClockAt(Date.parse(STOPPED_CLOCK));
if (isMainThread) reportWhenListening();
