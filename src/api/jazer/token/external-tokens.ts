import { Injectable } from '@nestjs/common';
import { IssueTokens } from '../../../flows/login/issue-tokens.js';
import {
  ManageSessions,
  type SessionView,
} from '../../../flows/sessions/manage-sessions.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import {
  type OneDocument,
  type PageDocument,
  pageDocument,
} from '../json-api/documents.js';
import {
  type ShapeChoices,
  type QueryString,
  readSearch,
  readShape,
  type DocumentShape,
} from '../json-api/query.js';
import { attributesToCreate } from '../json-api/sent-resource.js';
import { collectionOf, TOKEN_TYPE, USER_TYPE } from '../types.js';
import { ExternalUsers, isExternalIn } from '../user/external-users.js';
import type { AppCaller } from '../app-caller.js';
import { toSessionSearch } from './external-token-search.js';
import {
  claimsOf,
  type ExternalToken,
  presentExternalToken,
  presentOwners,
} from './external-token.presenter.js';

const choices: ShapeChoices = {
  types: [TOKEN_TYPE, USER_TYPE],
  includes: ['user'],
};

/** A Jazer token is an external user's session, held as one lasting JWT. */
@Injectable()
export class ExternalTokens {
  constructor(
    private readonly users: ExternalUsers,
    private readonly issuer: IssueTokens,
    private readonly sessions: ManageSessions,
    private readonly publicUrl: PublicUrl,
  ) {}

  async issue(
    appCaller: AppCaller,
    userId: Id,
    body: unknown,
    query: QueryString,
  ): Promise<OneDocument> {
    const shape = readShape(query, choices);
    checkBlank(body);
    const owner = await this.users.find(appCaller, userId);
    const { session, accessToken } = await this.issuer.accessToken(
      appCaller.caller,
      owner.id,
      {
        carrier: 'lasting',
        claims: claimsOf,
      },
    );
    return this.document({ session, owner, token: accessToken }, shape);
  }

  async read(
    appCaller: AppCaller,
    reference: string,
    query: QueryString,
  ): Promise<OneDocument> {
    const shape = readShape(query, choices);
    const view = await this.find(appCaller, reference);
    // The core hides a user's tokens from them, but the caller has just sent this one.
    const isOwn = view.session.id === ownSessionOf(appCaller);
    return this.document(
      isOwn ? { ...view, token: appCaller.presented } : view,
      shape,
    );
  }

  async search(
    { caller, poolId }: AppCaller,
    query: QueryString,
  ): Promise<PageDocument> {
    const asked = readSearch(query, choices);
    const { items, total } = await this.sessions.search(
      caller,
      toSessionSearch(asked, poolId),
    );
    const data = items.map((item) =>
      presentExternalToken(item, asked, this.publicUrl),
    );
    const url = this.publicUrl.absolute(collectionOf(TOKEN_TYPE));
    return {
      ...pageDocument(url, asked, total, data),
      included: presentOwners(items, asked, this.publicUrl),
    };
  }

  async end(
    appCaller: AppCaller,
    reference: string,
    query: QueryString,
  ): Promise<void> {
    readShape(query, choices);
    const { session } = await this.find(appCaller, reference);
    await this.sessions.end(appCaller.caller, session.id);
  }

  private async find(
    appCaller: AppCaller,
    reference: string,
  ): Promise<SessionView> {
    const own = reference === 'me' ? ownSessionOf(appCaller) : undefined;
    const view = await this.sessions.read(
      appCaller.caller,
      own ?? reference.toLowerCase(),
    );
    if (
      view.session.carrier === 'lasting' &&
      isExternalIn(appCaller, view.owner)
    )
      return view;
    throw notFound('session');
  }

  private document(token: ExternalToken, shape: DocumentShape): OneDocument {
    return {
      data: presentExternalToken(token, shape, this.publicUrl),
      included: presentOwners([token], shape, this.publicUrl),
    };
  }
}

/** No body is needed, but a JSON:API client sends a blank resource. */
function checkBlank(body: unknown): void {
  if (body === undefined) return;
  if (Object.keys(attributesToCreate(body, TOKEN_TYPE)).length > 0) {
    throw invalidField('data.attributes', 'are set by the server', 'forbidden');
  }
}

function ownSessionOf({ caller: { credential } }: AppCaller): Id | undefined {
  return credential.kind === 'session' ? credential.id : undefined;
}
