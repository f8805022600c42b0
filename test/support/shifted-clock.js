// Loaded into a server before its own code. The file in CLOCK_FILE says by how many
// milliseconds its clock is wrong, and how many more it has been running for.
import { readFileSync } from 'node:fs';

const shift = () => JSON.parse(readFileSync(process.env.CLOCK_FILE, 'utf8'));
const { now } = Date;
const uptime = performance.now.bind(performance);

Date.now = () => now() + shift().clock;
performance.now = () => uptime() + shift().uptime;
globalThis.Date = new Proxy(Date, {
  construct: (target, values, subclass) =>
    Reflect.construct(target, values.length ? values : [Date.now()], subclass),
});
