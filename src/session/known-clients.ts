import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, MoreThan, Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { hashKey } from '../platform/crypto/secrets.js';
import { insertRows } from '../platform/database/insert-rows.js';
import { networkOf } from '../platform/http/addresses.js';
import type { Client } from '../platform/policy/caller.js';
import { DAY } from '../platform/time.js';
import { KnownClient } from './known-client.entity.js';

export const KNOWN_FOR = 90 * DAY;

/** Of browsers, and again of addresses. */
const MOST_PER_USER = 10;

const BROWSER = '#';

/** The name that a user's former clients share. */
const FORMER = '-';

/** Remembers where each user has logged in from, so that strangers cannot lock them out there. */
@Injectable()
export class KnownClients {
  constructor(
    @InjectRepository(KnownClient)
    private readonly clients: Repository<KnownClient>,
  ) {}

  /** The names under which this client's browser and address are known to the user. */
  async namesOf(userId: Id, { browserId, address }: Client): Promise<string[]> {
    const names = [
      ...(browserId ? [browserName(userId, browserId)] : []),
      ...(address ? [networkOf(address)] : []),
    ];
    const known = await this.clients.findBy({
      userId,
      name: In(names),
      expiresAt: MoreThan(Date.now()),
    });
    return [
      ...new Set(known.map(({ name, isFormer }) => (isFormer ? FORMER : name))),
    ];
  }

  /** Call this and `addBrowser()` in a transaction that has locked the user. */
  async addAddress(userId: Id, address: string | null): Promise<void> {
    if (address) await this.add(userId, networkOf(address));
  }

  addBrowser(userId: Id, browserId: string): Promise<void> {
    return this.add(userId, browserName(userId, browserId));
  }

  /**
   * For a change of password. Whoever knew the old one may have logged in from many clients,
   * so all of these share one count until they log in again.
   */
  async markFormer(userId: Id): Promise<void> {
    await this.clients.update({ userId }, { isFormer: true });
  }

  async forgetAll(userId: Id): Promise<void> {
    await this.clients.delete({ userId });
  }

  private async add(userId: Id, name: string): Promise<void> {
    const terms = { isFormer: false, expiresAt: Date.now() + KNOWN_FOR };
    const renewal = await this.clients.update({ userId, name }, terms);
    if (renewal.affected) return;
    const newestFirst = await this.clients.find({
      where: { userId },
      order: { expiresAt: 'DESC' },
    });
    const surplus = newestFirst
      .map((one) => one.name)
      .filter((one) => one.startsWith(BROWSER) === name.startsWith(BROWSER))
      .slice(MOST_PER_USER - 1);
    if (surplus.length > 0)
      await this.clients.delete({ userId, name: In(surplus) });
    await insertRows(this.clients, [{ userId, name, ...terms }]);
  }
}

/** The hash covers the user's id, so the table does not show which users share a browser. */
function browserName(userId: Id, browserId: string): string {
  return BROWSER + hashKey(`${userId} ${browserId}`).slice(0, 32);
}
