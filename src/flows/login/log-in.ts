import { Injectable } from '@nestjs/common';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import type { FurtherClaims } from '../../session/new-session.js';
import type { Carrier } from '../../session/session.entity.js';
import type { IssuedSession } from '../../session/session.service.js';
import { wrongCredentials } from '../caller/check-password.js';
import { CompleteLogin } from './complete-login.js';

/** Logs in a caller whose password or API key has been checked. */
@Injectable()
export class LogIn {
  constructor(private readonly completeLogin: CompleteLogin) {}

  /** `code` is for a user who has a second factor. Without it, the refusal is a challenge. */
  open(
    caller: Caller,
    carrier?: Carrier,
    code?: string,
    claims?: FurtherClaims,
  ): Promise<IssuedSession> {
    authorize(caller, 'session.open');
    const { credential, appId, limits } = caller;
    const asked = { appId, carrier, claims };
    return this.completeLogin.run(caller, caller.userId ?? '', (user) => {
      if (user && credential.kind === 'password') {
        const { stamp } = credential;
        return { method: 'password', user, stamp, code, ...asked };
      }
      if (user && credential.kind === 'api-key') {
        const key = { apiKeyId: credential.id, endsBy: limits?.expiresAt };
        const isIndirect = true;
        return { method: 'api-key', user, isIndirect, ...key, ...asked };
      }
      return wrongCredentials();
    });
  }
}
