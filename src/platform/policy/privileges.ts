/** The privileges that Hallpass itself acts on. Any other name is an app's own. */
export const builtInPrivileges = {
  admin: 'Everything.',
  'read-tenants': 'See tenants and their settings.',
  'write-tenants': 'Create, change and delete tenants.',
  'read-apps': 'See apps and their public keys.',
  'write-apps': 'Create, change and delete apps.',
  'read-users': 'See and search users.',
  'write-users': 'Create, change and delete users, and manage their logins.',
  'write-access': 'Manage grants, roles and groups.',
  'read-log': 'Read the audit log.',
} as const;

export type Privilege = keyof typeof builtInPrivileges;

const implied: Partial<Record<Privilege, Privilege>> = {
  'write-tenants': 'read-tenants',
  'write-apps': 'read-apps',
  'write-users': 'read-users',
  'write-access': 'read-users',
  'read-log': 'read-users',
};

export function isBuiltIn(name: string): name is Privilege {
  return Object.hasOwn(builtInPrivileges, name);
}

/** `admin` also implies every privilege of an app's own. */
export function implies(held: string, wanted: string): boolean {
  return (
    held === 'admin' ||
    held === wanted ||
    (isBuiltIn(held) && implied[held] === wanted)
  );
}

/** The strongest privilege that both imply, if there is one. */
export function inCommon(one: string, other: string): string | undefined {
  const lesser = isBuiltIn(one) ? implied[one] : undefined;
  return [one, other, lesser].find(
    (name) => name && implies(one, name) && implies(other, name),
  );
}
