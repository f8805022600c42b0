import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../../platform/crypto/id.js';
import { inScope } from '../../platform/database/in-scope.js';
import { type Page, pageOf } from '../../platform/database/paging.js';
import { withName } from '../../platform/database/text-match.js';
import type { Scope } from '../../platform/policy/scope.js';
import type { TenantPath } from '../../platform/policy/tenant-path.js';
import { inTenantOrPool } from '../tenant-or-pool.js';
import { AudienceReservation } from './audience-reservation.entity.js';
import { audienceOf } from './audience.js';
import { ResourceServer } from './resource-server.entity.js';
import type { ResourceServerSearch } from './resource-server.inputs.js';

@Injectable()
export class ResourceServerRepository {
  constructor(
    @InjectRepository(ResourceServer)
    private readonly servers: Repository<ResourceServer>,
    @InjectRepository(AudienceReservation)
    private readonly reservations: Repository<AudienceReservation>,
  ) {}

  find(scope: Scope, id: Id): Promise<ResourceServer | null> {
    return this.within(scope).andWhere({ id }).getOne();
  }

  /** Takes no scope: check the result's tenant or pool before you use it. */
  async findByIdentifier(identifier: string): Promise<ResourceServer | null> {
    return (await this.findAll([identifier]))[0] ?? null;
  }

  /** Takes no scope either. An identifier that names nothing is left out. */
  async findAll(identifiers: string[]): Promise<ResourceServer[]> {
    const audiences = identifiers.flatMap((one) => audienceOf(one) ?? []);
    return audiences.length > 0
      ? this.servers.findBy({ audience: In(audiences) })
      : [];
  }

  page(
    scope: Scope,
    search: ResourceServerSearch,
  ): Promise<Page<ResourceServer>> {
    const query = inTenantOrPool(withName(this.within(scope), search), search);
    if (search.identifier)
      query.andWhere({ audience: audienceOf(search.identifier) ?? '' });
    return pageOf(query, search);
  }

  existsInPool(poolId: Id): Promise<boolean> {
    return this.servers.existsBy({ poolId });
  }

  anyAllowsSelfRegistered(): Promise<boolean> {
    return this.servers.existsBy({ allowSelfRegistered: true });
  }

  /** The tenant that has, or last had, this audience. */
  async reservedFor(audience: string): Promise<TenantPath | undefined> {
    return (await this.reservations.findOneBy({ audience }))?.tenantPath;
  }

  async insert(server: ResourceServer, tenantPath: TenantPath): Promise<void> {
    const { audience } = server;
    await this.servers.insert(server);
    await this.reservations.upsert({ audience, tenantPath }, ['audience']);
  }

  async update(id: Id, change: Partial<ResourceServer>): Promise<void> {
    await this.servers.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.servers.delete({ id });
  }

  private within(scope: Scope): SelectQueryBuilder<ResourceServer> {
    return inScope(this.servers.createQueryBuilder('api'), scope, {
      tenant: 'api.tenantId',
    });
  }
}
