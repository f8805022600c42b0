#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import 'reflect-metadata';
// This is `cli/program.ts`, which package.json maps to the bundle.
import { run } from '#program';

// Where memory is plentiful, V8 lets garbage grow to several times what is in use.
setFlagsFromString('--heap-growing-percent=30');

await run(process.argv);
