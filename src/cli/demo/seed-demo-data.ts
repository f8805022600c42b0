import { INestApplicationContext } from '@nestjs/common';
import { GroupService } from '../../access/group.service.js';
import { RoleService } from '../../access/role.service.js';
import type { AppContext } from '../../app/app-context.js';
import { AppService } from '../../app/app.service.js';
import { ResourceServerService } from '../../app/resource-server/resource-server.service.js';
import { CreateUser, NewUser } from '../../flows/users/create-user.js';
import { SetGroupMembership } from '../../flows/access/set-group-membership.js';
import { SetPrivileges } from '../../flows/access/set-privileges.js';
import { PasswordService } from '../../identity/password.service.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Database } from '../../platform/database/database.js';
import { system } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { TenantService } from '../../tenant/tenant.service.js';
import { User } from '../../user/user.entity.js';
import { inventHistory } from './history.js';
import type { InventedTenant } from './invented.js';
import { inventedPerson, inventedTenants } from './invented.js';

/** Fills an empty server with the invented tenants, through the same flows as any request. */
export function seedDemoData(
  core: INestApplicationContext,
  password: string,
): Promise<void> {
  return core.get(Database).transaction(async () => {
    const root = tenantAt(await core.get(TenantTree).rootPath());
    const seeder = new DemoSeeder(
      core,
      await core.get(PasswordService).prepare(root, password),
    );
    for (const tenant of inventedTenants) await seeder.addTenant(tenant, root);
    await inventHistory(core.get(Database), seeder.people);
  });
}

class DemoSeeder {
  readonly people: User[] = [];
  private count = 0;

  constructor(
    private readonly core: INestApplicationContext,
    private readonly hash: PasswordHash,
  ) {}

  async addTenant(
    { apps = [], children = [], ...fields }: InventedTenant,
    parent: Id,
  ): Promise<void> {
    const { tenant } = await this.core
      .get(TenantService)
      .create(system, { ...fields, parent });
    for (const privilege of ['admin', 'read-users']) {
      const { id } = await this.addUser({ path: tenant.path });
      await this.core
        .get(SetPrivileges)
        .replace(system, id, { '*': [privilege] });
    }
    for (const { users, api, ...app } of apps) {
      const redirectUris = ['http://localhost:4000/callback'];
      const created = await this.core
        .get(AppService)
        .create(system, { ...app, redirectUris, tenant: tenant.id });
      await this.populate(created, users);
      if (api)
        await this.core
          .get(ResourceServerService)
          .create(system, { ...api, app: created.app.id });
    }
    for (const child of children) await this.addTenant(child, tenant.id);
  }

  private async populate(
    { app, target }: AppContext,
    users: number,
  ): Promise<void> {
    const { role } = await this.core.get(RoleService).create(system, {
      app: app.id,
      name: `${app.name} editor`,
      description: 'Changes what others can only read',
      privileges: { '*': ['edit', 'publish'] },
      rules: [{ path: '/documents/.*', access: 'cru' }],
      shareable: true,
    });
    const { group } = await this.core.get(GroupService).create(system, {
      app: app.id,
      name: `${app.name} team`,
      roles: [role.id],
    });
    for (let number = 0; number < users; number++) {
      const plan = number % 4 === 0 ? 'plus' : 'free';
      const user = await this.addUser(target, {
        attributes: { plan },
        active: number % 17 !== 6,
      });
      if (user.status === 'active') this.people.push(user);
      if (number < 4)
        await this.core.get(SetGroupMembership).change(
          system,
          group.id,
          {
            operation: 'add-member',
            memberHref: user.id,
          },
          undefined,
        );
    }
  }

  private addUser(tenantOrPool: Target, more: NewUser = {}): Promise<User> {
    return this.core
      .get(CreateUser)
      .add(
        system,
        tenantOrPool,
        { ...inventedPerson(this.count++), ...more },
        this.hash,
      );
  }
}
