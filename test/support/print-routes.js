// Prints the built server's routes as JSON. It is a program of its own because
// Jest's sandbox cannot load Nest's Fastify adapter. With `--undeclared`, it first
// adds a Nest route that does not say who may call it.
import 'reflect-metadata';
import { Get } from '@nestjs/common';
import { HomeController } from '../../dist/api/hal/home/home.controller.js';
import { createServer } from '../../dist/server/create-server.js';
import { dialects } from '../../dist/server/dialects.module.js';
import { openPlatform } from '../../dist/server/open-platform.js';
import { loadSettings } from '../../dist/platform/config/settings.js';

if (process.argv.includes('--undeclared')) {
  const { prototype } = HomeController;
  prototype.forgotten = () => 'open';
  Get('forgotten')(prototype, 'forgotten', { value: prototype.forgotten });
}

const platform = await openPlatform(loadSettings());
const server = await createServer(platform);
const fastify = server.getHttpAdapter().getInstance();
const routes = [];
fastify.addHook('onRoute', ({ method, url, config }) => {
  // A parameter may have a pattern after its name.
  const plain = url.replace(/\(.*\)/, '');
  const api =
    dialects.at(plain.replace(/:\w+/g, 'f'.repeat(24)))?.name ?? 'hal';
  for (const one of [method].flat()) {
    routes.push({ api, method: one, url: plain, who: config?.admission?.who });
  }
});
await server.init();
await fastify.ready();
await server.close();
await platform.database.close();
process.stdout.write(JSON.stringify(routes));
