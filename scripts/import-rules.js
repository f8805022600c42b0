// An ESLint rule for the layout of src/. It judges the file that an import
// resolves to, so the way a path is spelled makes no difference.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importChain } from './import-chain.js';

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

/** The topic folders of a part, lowest first. The same rule holds among them. */
const topics = {
  flows: [
    'caller',
    'mail',
    'access',
    'factors',
    'identities',
    'audit',
    'sessions',
    'users',
    'login',
    'credentials',
    'sign-up',
    'federation',
    'oauth',
    'transfer',
    'operations',
  ],
  'pages/hosted': [
    'page',
    'forms',
    'login',
    'sign-up',
    'mailed-links',
    'oauth',
    'account',
  ],
};

/** The flows that may issue a session. Every other one goes through `CompleteLogin`. */
const sessionIssuers = [
  'flows/login/complete-login',
  'flows/login/log-in-anonymously',
  'flows/sessions/manage-sessions',
  'flows/sessions/refresh-session',
];

const messages = {
  upward: '{{from}} may not import {{to}}, which is a higher layer.',
  unlisted:
    '{{to}} is in no layer or topic. Move it, or add it to scripts/import-rules.js.',
  laterTopic: '{{from}} may not import {{to}}, which is a later topic.',
  cycle:
    'This import closes a cycle: {{cycle}}. Move what they share to a file of its own.',
  session: 'A login opens no session itself. Give its proof to CompleteLogin.',
  computed: 'Import a fixed path, so that its layer can be checked.',
  client:
    'The console is a client of the HAL API, and shares no code with the server.',
  otherApi: 'One API may not import another. Move what they share to the core.',
  storage: '{{from}} may not touch the database. Call a service or a flow.',
  authorize:
    'An API decides no permission. Leave `authorize` to a service or a flow.',
};

function locate(file) {
  const steps = relative(src, file)
    .replace(/\.[cm]?[jt]sx?$/, '')
    .split(sep);
  const [part, folder] = steps;
  const path = steps.join('/');
  return {
    path,
    part,
    layer: layers.findIndex((parts) => parts.includes(part)),
    topic: topicOf(path),
    api: part === 'api' && steps.length > 2 ? folder : undefined,
  };
}

/** A part's Nest module comes after all of its topics. */
function topicOf(path) {
  const part = Object.keys(topics).find((name) => path.startsWith(`${name}/`));
  if (!part) return undefined;
  const [name] = path.slice(part.length + 1).split('/');
  const rank = name.endsWith('.module') ? Infinity : topics[part].indexOf(name);
  return { part, rank };
}

function isListed({ layer, topic }) {
  return layer !== -1 && topic?.rank !== -1;
}

function onlyTranslates({ part }) {
  return part === 'api' || part === 'pages';
}

function faultInPackage(from, name) {
  const isOrm = /^(@nestjs\/)?typeorm(\/|$)/.test(name);
  return isOrm && onlyTranslates(from) ? 'storage' : undefined;
}

function faultInFile(from, to, node) {
  if (!isListed(to)) return 'unlisted';
  if (to.layer > from.layer) return 'upward';
  if (to.topic?.part === from.topic?.part && to.topic?.rank > from.topic?.rank)
    return 'laterTopic';
  if (from.part === 'console' && to.part !== 'console') return 'client';
  if (from.api && to.api && from.api !== to.api) return 'otherApi';
  if (onlyTranslates(from) && to.path.endsWith('.repository')) return 'storage';
  const isPolicy = to.path === 'platform/policy/can';
  if (from.part === 'api' && isPolicy && takes(node, 'authorize')) {
    return 'authorize';
  }
  const mayIssue =
    from.part === 'session' || sessionIssuers.includes(from.path);
  const isIssuer = to.path === 'session/session.service';
  if (isIssuer && !mayIssue && takes(node, 'SessionService')) return 'session';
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
  const from = locate(context.filename);
  const report = (node, messageId, to, cycle) => {
    if (!messageId) return;
    context.report({ node, messageId, data: { from: from.path, to, cycle } });
  };
  const check = (node) => {
    if (!node.source) return;
    const name = node.source.value;
    if (typeof name !== 'string') {
      report(node, 'computed');
    } else if (/^[./]/.test(name)) {
      const file = resolve(dirname(context.filename), name);
      const to = locate(file);
      const fault = faultInFile(from, to, node);
      const chain = !fault && importChain(file, context.filename);
      const cycle = chain && chain.map((one) => locate(one).path).join(' > ');
      report(node, cycle ? 'cycle' : fault, to.path, cycle);
    } else {
      report(node, faultInPackage(from, name));
    }
  };
  if (!isListed(from)) {
    return { Program: (node) => report(node, 'unlisted', from.path) };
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
