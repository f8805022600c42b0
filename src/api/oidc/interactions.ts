import { Injectable } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import type { Interaction, InteractionResults } from 'oidc-provider';
import { callerOf } from '../../auth/current-caller.js';
import {
  type Authorization,
  authorizationOf,
  type ClientDescription,
} from '../../flows/oauth/authorization.js';
import { BrowserLogin } from '../../flows/oauth/browser-logins.js';
import {
  identifiersIn,
  RequestedApis,
} from '../../flows/oauth/requested-apis.js';
import { Problem } from '../../platform/errors/problem.js';
import { objectIn } from '../../platform/input/json.js';
import { inSeconds } from '../../platform/time.js';
import { amrOf } from './claims.js';
import { ProviderRequest } from './provider-request.js';
import { ProviderRelay } from './provider-relay.js';

/** An app's request for a login, which waits for the user. */
export interface AuthorizationRequest {
  authorization: Authorization;
  redirectUri: string;
  /** `create` is a login that starts at the sign-up page. */
  needs: 'login' | 'create' | 'consent';
  /** Only a login after this time satisfies the request. */
  since: number;
  loginHint?: string;
}

/**
 * Lets the hosted pages read and finish the provider's interactions. Each method that
 * finishes one returns the URL to redirect the browser to.
 */
@Injectable()
export class Interactions {
  constructor(
    private readonly relay: ProviderRelay,
    private readonly apis: RequestedApis,
  ) {}

  async read(reply: FastifyReply): Promise<AuthorizationRequest> {
    const { params, prompt } = await this.withInteraction(reply, (found) =>
      Promise.resolve(found),
    );
    const { login_hint: hint } = params;
    const identifiers = identifiersIn(params.resource);
    const client = await this.apis.clientFor(
      String(params.client_id),
      identifiers,
    );
    const servers = client && (await this.apis.findAllFor(client, identifiers));
    if (!servers)
      throw new Problem(
        'malformed-request',
        'The app, or an API that it asks for, is no longer available. Go back to the app and start again.',
      );
    const description = descriptionIn(prompt.details.description);
    return {
      authorization: authorizationOf(
        client,
        params.scope,
        servers,
        description,
      ),
      redirectUri: String(params.redirect_uri),
      needs:
        prompt.name === 'consent' || prompt.name === 'create'
          ? prompt.name
          : 'login',
      since: Number(prompt.details.since ?? 0),
      loginHint: typeof hint === 'string' ? hint : undefined,
    };
  }

  loggedIn(reply: FastifyReply, browserLogin: BrowserLogin): Promise<string> {
    const login = loginOf(browserLogin);
    return this.finish(reply, {
      login,
      create: {},
      select_account: {},
      // An earlier step's consent may have been another user's.
      consent: undefined,
    });
  }

  /**
   * Finishes the consent step. The consent itself is stored by `Consents`. The login is
   * sent again, because the user may have switched accounts on the consent page.
   */
  consented(reply: FastifyReply, browserLogin: BrowserLogin): Promise<string> {
    return this.finish(reply, { login: loginOf(browserLogin), consent: {} });
  }

  refused(reply: FastifyReply): Promise<string> {
    return this.finish(reply, {
      // An earlier step's login may no longer be the browser's.
      login: undefined,
      error: 'access_denied',
      error_description: 'The user said no.',
    });
  }

  private finish(
    reply: FastifyReply,
    result: InteractionResults,
  ): Promise<string> {
    return this.withInteraction(reply, async (interaction) => {
      interaction.result = { ...interaction.lastSubmission, ...result };
      await interaction.persist();
      return interaction.returnTo;
    });
  }

  /**
   * The provider finds the interaction by a cookie, so only the browser that began it can
   * continue it.
   */
  private withInteraction<Result>(
    reply: FastifyReply,
    work: (interaction: Interaction) => Promise<Result>,
  ): Promise<Result> {
    return this.relay.runAndCommit(
      new ProviderRequest(callerOf(reply.request)),
      async (provider) => {
        const interaction = await provider
          .interactionDetails(reply.request.raw, reply.raw)
          .catch((error: unknown) => {
            if (!(error instanceof Error) || error.name !== 'SessionNotFound')
              throw error;
            throw new Problem(
              'malformed-request',
              'This login is finished, has expired, or began in another browser. If the app has not let you in, go back to it and start again.',
            );
          });
        return work(interaction);
      },
    );
  }
}

function descriptionIn(stored: unknown): ClientDescription | undefined {
  const { name, host } = objectIn(stored);
  return typeof name === 'string' && typeof host === 'string'
    ? { name, host }
    : undefined;
}

function loginOf({ session }: BrowserLogin): InteractionResults['login'] {
  return {
    accountId: session.userId,
    ts: inSeconds(session.createdAt),
    amr: amrOf(session),
  };
}
