// Runs a tiny Nest server, with the patch if `--patched` is given, and prints what it observes.
// It is a program of its own because Jest's sandbox cannot load Nest's Fastify adapter.
import 'reflect-metadata';
import { PassThrough } from 'node:stream';
import { Controller, Get, Module, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { timeout } from 'rxjs';
import { patchNest } from '../../dist/server/nest-patch.js';

if (process.argv.includes('--patched')) patchNest();

let finishLateHandler;
class Probe {
  plain() {
    return 'plain';
  }

  late() {
    return new Promise((resolve) => (finishLateHandler = resolve));
  }
}
const impatient = { intercept: (_, next) => next.handle().pipe(timeout(1)) };
const decorate = (name, ...decorators) =>
  Reflect.decorate(decorators, Probe.prototype, name, {
    value: Probe.prototype[name],
  });
decorate('plain', Get('plain'));
decorate('late', Get('late'), UseInterceptors(impatient));
Controller()(Probe);
class ProbeModule {}
Module({ controllers: [Probe] })(ProbeModule);

const options = { logger: false };
const app = await NestFactory.create(
  ProbeModule,
  new FastifyAdapter(),
  options,
);
await app.init();
await app.inject('/plain');

let retainedClosures = 0;
const { set } = WeakMap.prototype;
WeakMap.prototype.set = function (key, value) {
  if (Array.isArray(key) && typeof value === 'function') retainedClosures++;
  return set.call(this, key, value);
};
const { body } = await app.inject('/plain');
WeakMap.prototype.set = set;

await app.inject('/late');
const stream = new PassThrough();
finishLateHandler(stream);
await new Promise(setImmediate);
await app.close();

const isLateStreamReleased = stream.destroyed;
console.log(JSON.stringify({ body, retainedClosures, isLateStreamReleased }));
