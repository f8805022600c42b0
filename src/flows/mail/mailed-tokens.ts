import { Injectable } from '@nestjs/common';
import type { Identity } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, type Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import { system } from '../../platform/policy/caller.js';
import type { TenantPath } from '../../platform/policy/tenant-path.js';
import { SECOND } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const MAILS_AN_HOUR = 5;

type Purpose = 'verify' | 'reset';

export class MailedLink {
  @Secret({ prompt: 'Token', control: 'hidden' })
  token!: string;
}

/**
 * The user and the address that a token was mailed to. Whoever presents the
 * token can read that mailbox.
 */
export interface MailboxProof extends Subject {
  identity: Identity;
}

/** The proof that a token gives, with how the token was asked for. */
export interface TokenProof extends MailboxProof {
  isSelfIssued: boolean;
}

interface TokenOptions {
  /** The app whose pages the link opens. */
  appId?: Id | null;
  isSelfIssued?: boolean;
}

/** The tokens in links that are mailed. Only whoever reads the mailbox has one. */
@Injectable()
export class MailedTokens {
  constructor(
    private readonly accounts: Accounts,
    private readonly identities: IdentityRepository,
    private readonly tokens: OneTimeTokenRepository,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {}

  /**
   * Returns null if the user has been sent too many links in the last hour.
   * Call it in a transaction that has locked the user.
   */
  async issue(
    purpose: Purpose,
    { id, userId }: Identity,
    path: TenantPath,
    { appId, isSelfIssued }: TokenOptions,
  ): Promise<string | null> {
    if ((await this.tokens.countRecent(purpose, userId)) >= MAILS_AN_HOUR)
      return null;
    const { linkSeconds } = await this.tree.settingsAt(path);
    const expiresAt = Date.now() + linkSeconds * SECOND;
    return this.tokens.issue(
      { purpose, userId, identityId: id, isSelfIssued, expiresAt },
      appId,
    );
  }

  /** Reads a token without spending it, since mail scanners open links. */
  async peek(purpose: Purpose, token: string): Promise<TokenProof> {
    const known = await this.tokens.peek(purpose, token);
    const subject = await this.accounts.find(system, known?.userId ?? '');
    const identities = await this.identities.of([known?.userId ?? '']);
    const identity = identities.find(({ id }) => id === known?.identityId);
    if (!known || !subject || !identity) throw staleToken();
    return { ...subject, identity, isSelfIssued: known.isSelfIssued };
  }

  /** Spends a token, and locks its user until the transaction ends. */
  async spend(purpose: Purpose, token: string): Promise<TokenProof> {
    const known = await this.tokens.peek(purpose, token);
    if (!known?.userId) throw staleToken();
    await this.database.lock(User, known.userId);
    const proof = await this.peek(purpose, token);
    if (!(await this.tokens.spend(purpose, token))) throw staleToken();
    return proof;
  }
}

export function staleToken(): Problem {
  return invalidField(
    'token',
    'is wrong, used or expired. Ask for a new one',
    'invalid-code',
  );
}
