import { Injectable, type PipeTransform } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { callerOf } from '../../auth/current-caller.js';
import type { Id } from '../../platform/crypto/id.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { WholeRequest } from '../whole-request.js';

type ScopedRequest = FastifyRequest<{ Params: { scopeId?: string } }>;

@Injectable()
class ToScopeId implements PipeTransform<ScopedRequest, Promise<Id>> {
  constructor(private readonly tree: TenantTree) {}

  async transform(request: ScopedRequest): Promise<Id> {
    const { scopeId } = request.params;
    const named = scopeId === '_' ? undefined : scopeId;
    return tenantAt(
      await this.tree.locate(callerOf(request), 'scopeId', named),
    );
  }
}

/** The account that the path names, or else the caller's own. 404 if it is out of reach. */
export const ScopeId = (): ParameterDecorator => WholeRequest(ToScopeId);
