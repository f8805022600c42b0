import { Problem } from '../errors/problem.js';
import { isJsonObject, objectIn } from '../input/json.js';
import { SECOND } from '../time.js';

const MAX_BYTES = 256 * 1024;

/** A provider's refusal of a request. Only its HTTP status and its error code are kept. */
export class ProviderRefusal extends Problem {
  constructor(
    title: string,
    readonly answered: number,
    readonly reason: string | undefined,
  ) {
    super(
      'provider-failed',
      `${title} refused the request (${reason ?? `HTTP ${answered}`}). ${adviceOn(answered, reason)}`,
    );
  }
}

function adviceOn(status: number, reason: string | undefined): string {
  if (status === 402)
    return "Its API is paid, and the app's developer account there has no credit. The app's owner must buy some.";
  return status === 429 || reason === 'rate_limit'
    ? 'Its rate limit has been reached. Try again later.'
    : "Try again, or check the app's credentials.";
}

/** All the requests that one login makes of a provider, under one time limit. */
export class ProviderCall {
  private readonly signal: AbortSignal;

  constructor(
    private readonly title: string,
    seconds: number,
  ) {
    this.signal = AbortSignal.timeout(seconds * SECOND);
  }

  /** The answer's JSON, or its fields if it is a form. */
  async send(
    url: string,
    { method = 'GET', headers = {}, body }: Sending = {},
  ): Promise<unknown> {
    const { status, text } = await this.exchange(url, {
      method,
      body,
      headers: {
        accept: 'application/json',
        'user-agent': 'Hallpass',
        ...headers,
      },
    });
    const answer = parse(text);
    const { error, message } = objectIn(answer);
    // GitHub refuses with status 200.
    if (status >= 300 || error)
      throw new ProviderRefusal(
        this.title,
        status,
        reasonIn(error) ?? reasonInMessage(message),
      );
    if (answer === undefined) throw this.invalidAnswer();
    return answer;
  }

  invalidAnswer(): Problem {
    return invalidAnswerFrom(this.title);
  }

  private async exchange(
    url: string,
    request: RequestInit,
  ): Promise<{ status: number; text: string }> {
    const { signal, title } = this;
    try {
      // A redirect would take the secrets to an address that nobody has set.
      const response = await fetch(url, {
        ...request,
        signal,
        redirect: 'manual',
      });
      return { status: response.status, text: await this.textOf(response) };
    } catch (error) {
      if (error instanceof Problem) throw error;
      const what = signal.aborted
        ? 'did not answer in time'
        : 'cannot be reached';
      throw new Problem(
        'provider-failed',
        `${title} ${what}. Try again later.`,
      );
    }
  }

  private async textOf({ body }: Response): Promise<string> {
    const stream: AsyncIterable<Uint8Array> | Uint8Array[] = body ?? [];
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > MAX_BYTES) throw this.invalidAnswer();
      chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString();
  }
}

interface Sending {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

export function invalidAnswerFrom(title: string): Problem {
  return new Problem(
    'provider-failed',
    `${title} gave an answer that makes no sense. Try again later.`,
  );
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return /^\w+=/.test(text)
      ? Object.fromEntries(new URLSearchParams(text))
      : undefined;
  }
}

/** GitHub's API has no error codes, and answers 403 for both of these causes. */
function reasonInMessage(message: unknown): string | undefined {
  if (typeof message !== 'string') return undefined;
  if (/rate limit/i.test(message)) return 'rate_limit';
  return message.startsWith('Resource not accessible')
    ? 'not_permitted'
    : undefined;
}

/**
 * Returns OAuth's `error`, or Facebook's `error.code`. Messages are left out, since
 * they could quote a token.
 */
export function reasonIn(error: unknown): string | undefined {
  const code = isJsonObject(error) ? error.code : error;
  const text = typeof code === 'number' ? String(code) : code;
  return typeof text === 'string' && /^[\w.-]{1,40}$/.test(text)
    ? text
    : undefined;
}
