import { Problem } from '../errors/problem.js';
import { reasonOf } from '../errors/operator-error.js';
import { type Basics, Declared, firstFault } from '../input/fields.js';
import { isJsonObject } from '../input/json.js';
import { linearPattern, MAX_WORK } from '../input/linear-pattern.js';

/** Allows the methods that `access` stands for, on the paths that `path` matches whole. */
export interface PathRule {
  path: string;
  access: string;
}

const MAX_RULES = 50;

export const MAX_PATH = 2000;

/**
 * The limit on one list of rules, so that it can be tried on the longest path. Any
 * user may write rules for their own keys.
 */
const MAX_STEPS = MAX_WORK / MAX_PATH;

/** A shorter path counts as this long, since a rule may first have to be compiled. */
const MIN_PATH = 50;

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
  if (!letter || path.length > MAX_PATH || hasDotSegment(path)) {
    return undefined;
  }
  // A user with many roles has many lists of rules, so the total work is limited
  // here too.
  let work = 0;
  return rules.find((rule) => {
    if (!rule.access.includes(letter)) return false;
    const pattern = linearPattern(rule.path);
    work += pattern.steps * Math.max(path.length, MIN_PATH);
    if (work > MAX_WORK) throw tooManyRules();
    return pattern.matchesWhole(path);
  });
}

function tooManyRules(): Problem {
  return new Problem(
    'limit-reached',
    'The user holds more path rules than can be tried on a path of this length. Take some roles away, or simplify their rules.',
  );
}

/** `/public/../secret` matches `/public/.*`, and a server may well resolve it. */
function hasDotSegment(path: string): boolean {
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
    // The steps are added up rule by rule, so that a costly list is not compiled
    // whole.
    const spent = { steps: 0 };
    return firstFault(rules, (rule) => checkRule(rule, spent));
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

function checkRule(rule: unknown, spent: { steps: number }): string | null {
  if (!isRule(rule)) {
    return 'must be like {"path": "/things/[^/]+", "access": "ru"}';
  }
  const { path, access } = rule;
  if (!/^[crud]{1,4}$/.test(access))
    return 'must have an access made of the letters c, r, u and d';
  if (!/^\P{Cc}{1,200}$/u.test(path))
    return 'must have a path of 1 to 200 characters';
  try {
    spent.steps += linearPattern(path).steps;
  } catch (error) {
    return `must have a path in RE2's syntax (${reasonOf(error)})`;
  }
  return spent.steps > MAX_STEPS
    ? `must come to at most ${MAX_STEPS} steps with those before it. Write + in place of a long {n}`
    : null;
}
