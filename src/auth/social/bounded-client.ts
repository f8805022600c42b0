import type { OutgoingHttpHeaders } from 'node:http';
import { type dataCallback, OAuth2 } from 'oauth';
import { Problem } from '../../platform/errors/problem.js';
import { withQuery } from '../../platform/http/with-query.js';
import { type JsonObject, objectIn } from '../../platform/input/json.js';
import { ProviderCall } from '../../platform/social/provider-call.js';
import type {
  Provider,
  ProviderClient,
  ProviderUrls,
} from '../../platform/social/provider.js';

/**
 * Sends a Passport strategy's requests. Passport's own client has no limit on time or
 * size, and an answer that it does not expect would crash the process.
 */
export class BoundedClient extends OAuth2 {
  /** The provider's whole token response, of which Passport passes on only a part. */
  granted: JsonObject = {};

  constructor(
    private readonly provider: Provider,
    { authorize, token }: ProviderUrls,
    { clientId, clientSecret }: ProviderClient,
    private readonly call: ProviderCall,
    private readonly fail: (problem: unknown) => void,
  ) {
    super(clientId, clientSecret, '', authorize, token);
  }

  protected override _request(
    method: string,
    url: string,
    _headers: OutgoingHttpHeaders | null,
    form: string,
    accessToken: string | null,
    callback: dataCallback,
  ): void {
    // The library's types leave out that there may be no error.
    const succeed = callback as (error: unknown, body: string) => void;
    (method === 'POST'
      ? this.redeem(url, form)
      : this.read(url, accessToken ?? '')
    )
      .then((answer) => {
        succeed(null, JSON.stringify(answer));
      })
      .catch((error: unknown) => {
        this.fail(error instanceof Problem ? error : this.call.invalidAnswer());
      });
  }

  private async redeem(url: string, form: string): Promise<JsonObject> {
    const body = new URLSearchParams(form);
    const headers: Record<string, string> = {
      'content-type': 'application/x-www-form-urlencoded',
    };
    if (this.provider.wantsBasicAuth) {
      const pair = [this._clientId, this._clientSecret]
        .map(encodeURIComponent)
        .join(':');
      headers.authorization = `Basic ${Buffer.from(pair).toString('base64')}`;
      body.delete('client_secret');
    }
    this.granted = objectIn(
      await this.call.send(url, {
        method: 'POST',
        headers,
        body: body.toString(),
      }),
    );
    const token = this.granted.access_token;
    if (typeof token !== 'string' || !/^[!-~]+$/.test(token))
      throw this.call.invalidAnswer();
    return this.granted;
  }

  /** Only Facebook's strategy reads through its client, and puts the token in the query. */
  private read(url: string, accessToken: string): Promise<unknown> {
    return this.call.send(withQuery(url, { access_token: accessToken }));
  }
}
