// An ESLint rule for the layout of src/. It judges the file that an import
// resolves to, so the way a path is spelled makes no difference.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Lowest first. A part may import its own layer and those before it. */
const layers = [
  ['platform'],
  ['tenant'],
  ['app'],
  ['user'],
  ['access'],
  ['identity'],
  ['session'],
  ['flows'],
  ['auth'],
  ['api'],
  ['pages'],
  ['server'],
  ['cli', 'main'],
  ['console'],
];

const messages = {
  upward: '{{from}} may not import {{to}}, which is a higher layer.',
  unplaced:
    '{{to}} is in no layer. Move it, or add it to scripts/import-rules.js.',
  computed: 'Import a fixed path, so that its layer can be checked.',
  client:
    'The console is a client of the HAL API, and shares no code with the server.',
  otherApi: 'One API may not import another. Move what they share to the core.',
  storage: '{{from}} may not touch the database. Call a service or a flow.',
  authorize:
    'An API decides no permission. Leave `authorize` to a service or a flow.',
};

function placeOf(file) {
  const steps = relative(src, file)
    .replace(/\.[cm]?[jt]s$/, '')
    .split(sep);
  const [part, folder] = steps;
  return {
    path: steps.join('/'),
    part,
    layer: layers.findIndex((parts) => parts.includes(part)),
    api: part === 'api' && steps.length > 2 ? folder : undefined,
  };
}

function onlyTranslates({ part }) {
  return part === 'api' || part === 'pages';
}

function faultInPackage(from, name) {
  const isOrm = /^(@nestjs\/)?typeorm(\/|$)/.test(name);
  return isOrm && onlyTranslates(from) ? 'storage' : undefined;
}

function faultInFile(from, to, node) {
  if (to.layer === -1) return 'unplaced';
  if (to.layer > from.layer) return 'upward';
  if (from.part === 'console' && to.part !== 'console') return 'client';
  if (from.api && to.api && from.api !== to.api) return 'otherApi';
  if (onlyTranslates(from) && to.path.endsWith('.repository')) return 'storage';
  const isPolicy = to.path === 'platform/policy/can';
  if (from.part === 'api' && isPolicy && takes(node, 'authorize')) {
    return 'authorize';
  }
  return undefined;
}

/** Whoever takes a whole module takes each name in it. */
function takes({ specifiers }, name) {
  if (!specifiers) return true;
  return specifiers.some((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return true;
    const taken = specifier.imported ?? specifier.local;
    return (taken.name ?? taken.value) === name;
  });
}

function create(context) {
  const from = placeOf(context.filename);
  const report = (node, messageId, to) => {
    if (!messageId) return;
    context.report({ node, messageId, data: { from: from.part, to } });
  };
  const check = (node) => {
    if (!node.source) return;
    const name = node.source.value;
    if (typeof name !== 'string') {
      report(node, 'computed');
    } else if (/^[./]/.test(name)) {
      const to = placeOf(resolve(dirname(context.filename), name));
      report(node, faultInFile(from, to, node), to.path);
    } else {
      report(node, faultInPackage(from, name));
    }
  };
  if (from.layer === -1) {
    return { Program: (node) => report(node, 'unplaced', from.path) };
  }
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportAllDeclaration: check,
    ExportNamedDeclaration: check,
    TSImportType: check,
  };
}

export const importRules = {
  meta: { type: 'problem', schema: [], messages },
  create,
};
