import { Injectable } from '@nestjs/common';
import {
  createRemoteJWKSet,
  customFetch,
  errors,
  jwtVerify,
  type JWTVerifyGetKey,
} from 'jose';
import { createHmac } from 'node:crypto';
import { Settings } from '../config/settings.js';
import { Problem } from '../errors/problem.js';
import { isJsonObject, type JsonObject, objectIn } from '../input/json.js';
import { SECOND } from '../time.js';
import {
  invalidAnswerFrom,
  ProviderCall,
  ProviderRefusal,
} from './provider-call.js';
import { type ProviderAnswer, type ProviderClient } from './provider.js';
import { facebook, FACEBOOK_FIELDS } from './providers/facebook.js';

const ISSUERS = ['https://www.facebook.com', 'https://facebook.com'];

/**
 * The Graph API's error codes for another app's token (100) and for an invalid or
 * expired token.
 */
const BAD_TOKEN = ['100', '102', '190'];

/**
 * Far longer than any real token. If Facebook refused the URL for its length, that
 * would look like a failure of Facebook's.
 */
const MAX_TOKEN_IN_URL = 4096;

/** Checks a token that an app got from Facebook by itself. */
@Injectable()
export class FacebookTokens {
  private readonly keys: JWTVerifyGetKey;

  constructor(private readonly settings: Settings) {
    this.keys = createRemoteJWKSet(new URL(settings.facebookUrls.keys), {
      [customFetch]: async (url) => Response.json(await this.call().send(url)),
    });
  }

  /** Refuses a token that is dead, or was made for another Facebook app. */
  check(
    client: ProviderClient,
    token: string,
    nonce?: string,
  ): Promise<ProviderAnswer> {
    // The Graph API does not know Limited Login's tokens, which are JWTs.
    return token.split('.').length === 3
      ? this.checkLimited(client, token, nonce)
      : this.checkAtGraph(client, token);
  }

  private async checkAtGraph(
    { clientId, clientSecret }: ProviderClient,
    token: string,
  ): Promise<ProviderAnswer> {
    if (new URLSearchParams({ token }).toString().length > MAX_TOKEN_IN_URL)
      throw badToken();
    const { debugToken, profile: me } = this.settings.facebookUrls;
    const call = this.call();
    const ask = (
      url: string,
      accessToken: string,
      query: Record<string, string>,
    ): Promise<JsonObject> => {
      const proof = createHmac('sha256', clientSecret)
        .update(accessToken)
        .digest('hex');
      const search = new URLSearchParams({
        ...query,
        access_token: accessToken,
        appsecret_proof: proof,
      });
      return call.send(`${url}?${search.toString()}`).then(objectIn);
    };
    // Code 190 is about the token that authorizes the call, so here it means that
    // the app's credentials are wrong.
    const { data } = await ask(debugToken, `${clientId}|${clientSecret}`, {
      input_token: token,
    }).catch(blamingToken(['100']));
    if (!isJsonObject(data)) throw call.invalidAnswer();
    if (
      data.is_valid !== true ||
      data.type !== 'USER' ||
      data.app_id !== clientId
    )
      throw badToken();
    const profile = await ask(me, token, {
      fields: FACEBOOK_FIELDS.join(),
    }).catch(blamingToken(BAD_TOKEN));
    if (profile.id !== data.user_id) throw call.invalidAnswer();
    const expiresAt =
      typeof data.expires_at === 'number' && data.expires_at > 0
        ? data.expires_at * SECOND
        : undefined;
    return { profile, tokens: { accessToken: token, expiresAt } };
  }

  private async checkLimited(
    { clientId }: ProviderClient,
    token: string,
    nonce?: string,
  ): Promise<ProviderAnswer> {
    const { payload } = await jwtVerify(token, this.keys, {
      algorithms: ['RS256'],
      issuer: ISSUERS,
      audience: clientId,
      requiredClaims: ['sub', 'exp'],
    }).catch((error: unknown) => {
      if (error instanceof Problem) throw error;
      const isOfToken =
        error instanceof errors.JOSEError &&
        !(error instanceof errors.JWKSInvalid);
      throw isOfToken ? badToken() : invalidAnswerFrom(facebook.title);
    });
    if (nonce !== undefined && payload.nonce !== nonce) throw badToken();
    const profile = {
      id: payload.sub,
      name: payload.name,
      first_name: payload.given_name,
      middle_name: payload.middle_name,
      last_name: payload.family_name,
      email: payload.email,
      birthday: payload.user_birthday,
      gender: payload.user_gender,
      picture: { data: { url: payload.picture } },
    };
    return { profile, tokens: {} };
  }

  private call(): ProviderCall {
    return new ProviderCall(facebook.title, this.settings.providerSeconds);
  }
}

function blamingToken(codes: string[]): (error: unknown) => never {
  return (error) => {
    throw error instanceof ProviderRefusal && codes.includes(error.reason ?? '')
      ? badToken()
      : error;
  };
}

function badToken(): Problem {
  return new Problem(
    'invalid-credentials',
    "The Facebook token is invalid, has expired, or is another Facebook app's.",
  );
}
