import { reasonOf } from '../errors/startup-error.js';
import { type Basics, Declared, firstFault } from '../input/fields.js';
import { isJsonObject } from '../input/json.js';
import { linearPattern } from '../input/linear-pattern.js';

/** Allows the methods that `access` stands for, on the paths that `path` matches whole. */
export interface PathRule {
  path: string;
  access: string;
}

const MAX_RULES = 50;

// Matching takes time in proportion to the product of these two, and any user
// may write rules for a key of their own.
const MAX_STEPS = 2500;
export const MAX_PATH = 2000;

const letters = new Map([
  ['POST', 'c'],
  ['GET', 'r'],
  ['HEAD', 'r'],
  ['PUT', 'u'],
  ['PATCH', 'u'],
  ['DELETE', 'd'],
]);

export const ruledMethods = [...letters.keys()];

/** The first rule that allows a request. Its query does not count. */
export function ruleFor<Rule extends PathRule>(
  rules: Rule[],
  method: string,
  url: string,
): Rule | undefined {
  const letter = letters.get(method);
  const [path = ''] = url.split(/[?#]/, 1);
  if (!letter || path.length > MAX_PATH || leavesItsPlace(path)) {
    return undefined;
  }
  return rules.find(
    (rule) => rule.access.includes(letter) && matchesWhole(rule, path),
  );
}

function matchesWhole(rule: PathRule, path: string): boolean {
  // The pattern's own matches() would keep megabytes of states for each pattern.
  return linearPattern(rule.path).matcher(path).matches();
}

/** `/public/../secret` matches `/public/.*`, and a server may well resolve it. */
function leavesItsPlace(path: string): boolean {
  return /(^|[/\\]|%2f|%5c)(\.|%2e){1,2}($|[/\\;]|%2f|%5c)/i.test(path);
}

export function Rules(basics: Basics): PropertyDecorator {
  const text = { type: 'string' };
  const items = {
    type: 'object',
    required: ['path', 'access'],
    properties: { path: text, access: text },
  };
  const schema = { type: 'array', maxItems: MAX_RULES, items };
  return Declared({ control: 'json', schema, ...basics }, (rules) => {
    if (!Array.isArray(rules) || rules.length > MAX_RULES) {
      return `must be an array of at most ${MAX_RULES} rules`;
    }
    return firstFault(rules, checkRule) ?? checkCost(rules.filter(isRule));
  });
}

function isRule(rule: unknown): rule is PathRule {
  const { path, access, ...others } = isJsonObject(rule) ? rule : {};
  return (
    typeof path === 'string' &&
    typeof access === 'string' &&
    Object.keys(others).length === 0
  );
}

function checkCost(rules: PathRule[]): string | null {
  const steps = rules.reduce(
    (sum, { path }) => sum + linearPattern(path).programSize(),
    0,
  );
  return steps > MAX_STEPS
    ? `must come to at most ${MAX_STEPS} steps, not ${steps}. Write + in place of a long {n}`
    : null;
}

function checkRule(rule: unknown): string | null {
  if (!isRule(rule)) {
    return 'must be like {"path": "/things/[^/]+", "access": "ru"}';
  }
  const { path, access } = rule;
  if (!/^[crud]{1,4}$/.test(access))
    return 'must have an access made of the letters c, r, u and d';
  if (!/^\P{Cc}{1,200}$/u.test(path))
    return 'must have a path of 1 to 200 characters';
  try {
    linearPattern(path);
    return null;
  } catch (error) {
    return `must have a path in RE2's syntax (${reasonOf(error)})`;
  }
}
