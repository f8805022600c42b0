import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../../app/app-finder.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, Problem } from '../../../platform/errors/problem.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { scopeOf } from '../../../platform/policy/scope.js';

/** The app whose token is calling. A user who logged in through an app is not that app. */
export function callingApp({ credential, appId }: Caller): Id | null {
  return credential.kind === 'app-key' ? appId : null;
}

/**
 * Finds the app whose users a request is about. An app's token implies the app, while
 * staff name it in `app_id`.
 */
@Injectable()
export class ChosenApp {
  constructor(private readonly apps: AppFinder) {}

  async named(caller: Caller, slug?: string): Promise<Id | undefined> {
    if (slug === undefined) return undefined;
    const id = await this.apps.idForSlug(caller, slug);
    return (await this.apps.find(scopeOf(caller), id, 'app_id')).app.id;
  }

  async required(caller: Caller, slug?: string): Promise<Id> {
    const id = (await this.named(caller, slug)) ?? callingApp(caller);
    if (id) return id;
    throw caller.appId
      ? new Problem('unauthenticated', "Send the app's token.")
      : invalidField('app_id', "is required without an app's token");
  }
}
