import { Ignores, Text } from '../../../platform/input/fields.js';
import type { PathRule } from '../../../platform/policy/path-rule.js';
import { checkPath, pathFor, patternFor } from './path-pattern.js';

@Ignores('default')
export class UserPermission {
  @Text({ prompt: 'Path', max: 200, check: checkPath })
  path!: string;

  @Text({
    prompt: 'Access',
    max: 4,
    check: (access) =>
      /^[crud]+$/.test(access)
        ? null
        : 'must be made of the letters c, r, u and d',
  })
  access!: string;

  default?: true;
}

function ruleFrom({ path, access }: UserPermission): PathRule {
  return { path: patternFor(path), access };
}

/** What every user role starts with, and keeps. */
export const defaultRules: PathRule[] = [
  { path: '/access', access: 'r' },
  { path: '/accesses', access: 'cr' },
  { path: '/accesses/*', access: 'rd' },
  { path: '/auth/all/logout', access: 'c' },
  { path: '/roles', access: 'r' },
].map(ruleFrom);

/** What the SDK offers an application user, on each collection and all below it. */
const baseAccess = {
  thngs: 'cru',
  products: 'cru',
  collections: 'cru',
  actions: 'cr',
  places: 'r',
  purchaseOrders: 'r',
  files: 'c',
};

/** The rules of `base_app_user`. */
export const baseRules: PathRule[] = [
  ...defaultRules,
  ...Object.entries(baseAccess).flatMap(([name, access]) =>
    [`/${name}`, `/${name}/**`].map((path) => ruleFrom({ path, access })),
  ),
];

export function userPermissionsIn(rules: PathRule[]): UserPermission[] {
  return rules.flatMap((rule) => {
    const path = pathFor(rule.path);
    return path === null
      ? []
      : { path, access: rule.access, default: isDefault(rule) || undefined };
  });
}

/**
 * The rules after the permissions are replaced. The default rules are kept, and so are
 * rules that no permission can express.
 */
export function rulesAfter(
  current: PathRule[],
  permissions: UserPermission[],
): PathRule[] {
  const sent = permissions.map(ruleFrom);
  const kept = current.filter(
    (rule) =>
      isDefault(rule) || pathFor(rule.path) === null || isIn(sent, rule),
  );
  return [...kept, ...sent].filter(
    (rule, index, all) => !isIn(all.slice(0, index), rule),
  );
}

function isDefault(rule: PathRule): boolean {
  return isIn(defaultRules, rule);
}

function isIn(rules: PathRule[], { path, access }: PathRule): boolean {
  return rules.some((rule) => rule.path === path && rule.access === access);
}
