import { Injectable } from '@nestjs/common';
import { GrantService } from '../../access/grant.service.js';
import { isWithin } from '../../app/resource-server/audience.js';
import type { Id } from '../../platform/crypto/id.js';
import { invalidField } from '../../platform/errors/problem.js';
import { Choice, Ref, Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import {
  type Justification,
  justifyGrant,
  justifyRequest,
} from '../../platform/policy/decide.js';
import { MAX_PATH, ruledMethods } from '../../platform/policy/path-rule.js';
import { Accounts } from '../caller/accounts.js';
import { Callers } from '../caller/callers.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { Identify } from '../caller/identify.js';
import {
  mayLearnOf,
  ReadOAuthToken,
  type TokenFacts,
} from '../caller/read-oauth-token.js';

const optional = true;

/** Names a token or a user, and asks about a privilege or a request. */
export class Question {
  /** A resource server's JWT can be long, with all its claims. */
  @Secret({ prompt: 'Key or token', max: 32_000, optional })
  token?: string;

  @Ref({ prompt: 'Or a user', optional })
  user?: Id;

  @Text({ prompt: 'Privilege', max: 100, optional })
  privilege?: string;

  @Text({ prompt: 'On a resource (* if left out)', max: 500, optional })
  resource?: string;

  @Choice(ruledMethods, { prompt: 'Or a method', optional })
  method?: string;

  @Text({ prompt: 'On a path', max: MAX_PATH, optional })
  path?: string;
}

export interface Verdict {
  /**
   * Null if the token is invalid or outside the caller's scope, or if the user
   * is not active.
   */
  subject: Caller | null;

  /** Null if the answer is no. */
  justification: Justification | null;

  /** Set for a DPoP-bound token. The asker must check that the request has proved this key. */
  keyThumbprint?: string;
}

/**
 * Tells an app's server whether a user or token may do something, with the
 * app's own resources or with Hallpass's.
 */
@Injectable()
export class CheckAccess {
  constructor(
    private readonly identify: Identify,
    private readonly oauthTokens: ReadOAuthToken,
    private readonly callers: Callers,
    private readonly accounts: Accounts,
    private readonly userStatus: CheckUserStatus,
    private readonly grants: GrantService,
  ) {}

  /** Refuses a caller who may not use the access check at all. */
  checkMayAsk(caller: Caller): void {
    authorize(caller, 'access.check');
  }

  async check(caller: Caller, question: Question): Promise<Verdict> {
    this.checkMayAsk(caller);
    checkShape(question);
    const { token = '', user } = question;
    const found = await (user
      ? this.findUser(caller, user)
      : this.findToken(caller, token.replace(/^(bearer|dpop) +/i, '')));
    return {
      subject: found?.subject ?? null,
      justification: found && (await this.justify(found, question)),
      keyThumbprint: found?.keyThumbprint,
    };
  }

  private async findUser(caller: Caller, id: Id): Promise<TokenFacts | null> {
    const { user } = await this.accounts.require(
      caller,
      'user.read-access',
      id,
      'user',
    );
    if (await this.userStatus.refusalOf(user)) return null;
    return {
      subject: await this.callers.ofUser(caller.client, { kind: 'none' }, user),
    };
  }

  private async findToken(
    caller: Caller,
    text: string,
  ): Promise<TokenFacts | null> {
    const subject = await this.identify.byText(caller.client, text);
    const found = subject
      ? { subject }
      : await this.oauthTokens.accessToken(caller.client, text);
    // Another tenant's token cannot be told from one that does not exist.
    return found && mayLearnOf(caller, 'access.check-on', found) ? found : null;
  }

  private async justify(
    { subject, api }: TokenFacts,
    question: Question,
  ): Promise<Justification | null> {
    const { privilege, method = '', path = '' } = question;
    let { resource = '*' } = question;
    // A resource server's token is good for that API alone.
    if (api) {
      if (resource === '*') resource = api.server.identifier;
      if (!isWithin(api.server.identifier, resource)) return null;
    }
    if (!privilege) return justifyRequest(subject, method, path);
    const [grant] = await this.grants.mapWithReach(
      { [resource]: [privilege] },
      subject.path,
    );
    if (!grant) return null;
    const own = { path: subject.path, poolId: subject.poolId };
    const reach = resource === '*' ? own : grant.reach;
    return justifyGrant(subject, { ...grant, reach });
  }
}

function checkShape({
  token,
  user,
  privilege,
  resource,
  method,
  path,
}: Question): void {
  if (Boolean(token) === Boolean(user))
    throw invalidField('token', 'or user is required, but not both');
  if (Boolean(privilege) === Boolean(method))
    throw invalidField('privilege', 'or method is required, but not both');
  if (privilege && path)
    throw invalidField('path', 'goes with a method, not with a privilege');
  if (method && resource)
    throw invalidField('resource', 'goes with a privilege, not with a method');
  if (method && !path?.startsWith('/'))
    throw invalidField('path', 'is required, and must start with /');
}
