import { createRequire } from 'node:module';
import { defineConfig } from 'vite';

const PHONE_NUMBERS = 'libphonenumber-js/max';

// Joins the compiled server and most of its libraries into a few files. Node would
// otherwise spend half of each start on finding and linking thousands of modules.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  // `class-validator` loads this library's CommonJS build. With the ES one too, each
  // start would read the numbering plans twice.
  resolve: {
    alias: {
      [PHONE_NUMBERS]: createRequire(import.meta.url).resolve(PHONE_NUMBERS),
    },
  },
  ssr: {
    noExternal: true,
    // The first three have native code.
    external: [
      '@node-rs/argon2',
      'bcrypt',
      'better-sqlite3',
      'commander',
      'reflect-metadata',
      // `@nestjs/typeorm` would load a second copy from node_modules.
      'typeorm',
    ],
    // Take the same file of each package that Node would.
    resolve: { conditions: ['node'], mainFields: ['main'] },
  },
  build: {
    ssr: 'dist/cli/program.js',
    outDir: 'dist/bundle',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      // Nest imports these only for features that Hallpass does not use.
      external: [
        /^@nestjs\/(microservices|websockets|platform-express)/,
        /^@fastify\/(multipart|static|view)$/,
        /^class-transformer/,
      ],
      // One of Koa's dependencies calls `eval`, as it does without the bundle.
      checks: { eval: false },
      output: {
        chunkFileNames: '[name]-[hash].js',
        // The names of controllers and inputs are in the OpenAPI document.
        keepNames: true,
        comments: false,
      },
    },
  },
});
