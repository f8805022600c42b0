import { Injectable } from '@nestjs/common';
import { LoginThrottle } from '../../identity/login-throttle.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { type Id, newId } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { networkOf } from '../../platform/http/addresses.js';
import { type JsonObject, objectIn } from '../../platform/input/json.js';
import type { Client } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import {
  hasPassed,
  inSeconds,
  MINUTE,
  SECOND,
  secondsUntil,
} from '../../platform/time.js';
import { OAuthRecordRepository } from '../../session/oauth-record.repository.js';
import { TenantSettings } from '../../tenant/tenant-settings.js';
import { type Authorization, authorizationOf } from './authorization.js';
import type { BrowserLogin } from './browser-logins.js';
import { Consents } from './consents.js';
import { OAuthSessions } from './oauth-sessions.js';
import { identifiersIn, RequestedApis } from './requested-apis.js';

/** An expired code is kept this long, so that the device and the user are told that it expired. */
const KEPT_AFTER_EXPIRY = 10 * MINUTE;

/** RFC 8628's alphabet, which has no vowels and no digits. */
const USER_CODE = /^[BCDFGHJKLMNPQRSTVWXZ]{8}$/;

/** Wrong codes are slowed like wrong passwords. No tenant is known yet, so the defaults apply. */
const THROTTLE = new TenantSettings();

/** A device's request for a login, which waits for a user on another screen. */
export interface DeviceRequest {
  deviceCode: string;
  userCode: string;
  authorization: Authorization;
  /** The device code's record, as `oidc-provider` reads it when the device polls. */
  payload: JsonObject;
  expiresAt: number;
  /** Who has answered, and how. */
  answer?: { userId: Id; isAllowed: boolean };
}

/** The user's side of RFC 8628. */
@Injectable()
export class DeviceLogins {
  constructor(
    private readonly records: OAuthRecordRepository,
    private readonly apis: RequestedApis,
    private readonly consents: Consents,
    private readonly sessions: OAuthSessions,
    private readonly throttle: LoginThrottle,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Call it in a transaction. */
  async start(
    deviceCode: string,
    payload: { userCode?: string },
    expiresAt: number,
  ): Promise<void> {
    const { userCode = '' } = payload;
    const end = expiresAt + KEPT_AFTER_EXPIRY;
    await this.records.storeOnce('device-code', deviceCode, payload, end);
    if (
      await this.records.storeOnce('user-code', userCode, { deviceCode }, end)
    )
      return;
    throw new Problem('busy', 'No code could be made. Try again.');
  }

  /** Finds the request by the code as a person typed it. A code is short, so tries are limited. */
  async find(client: Client, typed: string): Promise<DeviceRequest> {
    const userCode = typed
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[\s\p{Pd}]/gu, '');
    if (!USER_CODE.test(userCode))
      throw invalidField(
        'user_code',
        'must be the eight letters that your device shows',
      );
    this.rateLimiter.consume(client);
    const request = await this.load(userCode);
    await this.limitTries(client, request !== null);
    if (!request)
      throw invalidField(
        'user_code',
        'is not one that a device has been given',
      );
    if (!request.answer && hasPassed(request.expiresAt))
      throw invalidField(
        'user_code',
        'has expired. Get a new one on your device',
      );
    return request;
  }

  allow(browser: BrowserLogin, request: DeviceRequest): Promise<void> {
    const { authorization, expiresAt } = request;
    return this.answer(browser, request, async () => {
      const id = newId();
      await this.consents.give(browser, authorization);
      await this.sessions.open(browser, authorization, {
        id,
        codeExpiresAt: expiresAt + KEPT_AFTER_EXPIRY,
        isForDevice: true,
      });
      return id;
    });
  }

  deny(browser: BrowserLogin, request: DeviceRequest): Promise<void> {
    const { caller, session } = browser;
    return this.answer(browser, request, async () => {
      const { target } = request.authorization.client;
      await this.audit.record(caller, 'device-denied', {
        ...target,
        userId: session.userId,
      });
      return null;
    });
  }

  /** Only the first answer counts. `act` returns the device's session, if it gets one. */
  private answer(
    { session }: BrowserLogin,
    { userCode, deviceCode, payload, expiresAt }: DeviceRequest,
    act: () => Promise<Id | null>,
  ): Promise<void> {
    return this.database.transaction(async () => {
      if (!(await this.records.spend('user-code', userCode))) return;
      const sessionId = await act();
      const answered = {
        ...payload,
        accountId: session.userId,
        authTime: inSeconds(session.createdAt),
        ...(!sessionId && { error: 'access_denied' }),
      };
      await this.records.store('device-code', deviceCode, answered, {
        sessionId,
        appKeyId: null,
        expiresAt: expiresAt + KEPT_AFTER_EXPIRY,
      });
    });
  }

  private async load(userCode: string): Promise<DeviceRequest | null> {
    const named = await this.records.find('user-code', userCode);
    const { deviceCode } = named?.payload ?? {};
    if (typeof deviceCode !== 'string') return null;
    const { payload } =
      (await this.records.find('device-code', deviceCode)) ?? {};
    const authorization = payload && (await this.authorizationIn(payload));
    if (!authorization) return null;
    const { accountId: userId, error, exp } = payload;
    return {
      deviceCode,
      userCode,
      authorization,
      payload,
      expiresAt: Number(exp) * SECOND,
      answer:
        typeof userId === 'string' ? { userId, isAllowed: !error } : undefined,
    };
  }

  private async authorizationIn({
    params,
  }: JsonObject): Promise<Authorization | null> {
    const { client_id: clientId, scope, resource } = objectIn(params);
    const client =
      typeof clientId === 'string' && (await this.apis.clientFor(clientId, []));
    if (!client || !client.app.allowDeviceFlow) return null;
    const servers = await this.apis.findAllFor(client, identifiersIn(resource));
    return servers && authorizationOf(client, scope, servers);
  }

  /** While an address must wait, a right code is refused too, or guessing could go on. */
  private async limitTries(
    { address }: Client,
    isRight: boolean,
  ): Promise<void> {
    const subject = `device ${networkOf(address)}`;
    const blockedUntil = isRight
      ? (await this.throttle.blocks([subject])).get(subject)
      : (
          await this.database.transaction(() =>
            this.throttle.countFailure(subject, THROTTLE),
          )
        ).blockedUntil;
    if (!blockedUntil) return;
    const retryAfterSeconds = secondsUntil(blockedUntil);
    throw new Problem(
      'login-blocked',
      `Too many wrong codes have been tried. Try again in ${retryAfterSeconds > 60 ? `${Math.ceil(retryAfterSeconds / 60)} minutes` : 'a minute'}.`,
      { retryAfterSeconds },
    );
  }
}
