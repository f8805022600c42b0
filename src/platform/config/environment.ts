import { OperatorError } from '../errors/operator-error.js';

/**
 * Reads settings as typed values. A wrong one reads as unset, and `check()` then
 * names them all. Faults never quote a value: it may be secret.
 */
export class Environment {
  readonly namesRead = new Set<string>();

  constructor(
    private readonly variables: Record<string, string | undefined>,
    private readonly faults: string[] = [],
  ) {}

  /** Call it after the last read, and before any value is used. */
  check(): void {
    if (this.faults.length > 0) throw new OperatorError(this.faults.join(' '));
  }

  /** For a value whose faults `read` throws. */
  attempt<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof OperatorError)) throw error;
      this.faults.push(error.message);
      return undefined;
    }
  }

  /** The value exactly as given. An empty one counts as unset. */
  raw(name: string): string | undefined {
    this.namesRead.add(name);
    return this.variables[name] || undefined;
  }

  text(name: string): string | undefined {
    return this.raw(name)?.trim() || undefined;
  }

  /** `parse` returns undefined for text that is not what was `expected`. */
  parsed<Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value === undefined) this.faults.push(`${name} must be ${expected}.`);
    return value;
  }

  integer(name: string, min: number, max: number): number | undefined {
    return this.parsed(name, `a whole number from ${min} to ${max}`, (text) => {
      const value = /^\d+$/.test(text) ? Number(text) : NaN;
      return value >= min && value <= max ? value : undefined;
    });
  }

  choice<Option extends string>(
    name: string,
    options: readonly Option[],
  ): Option | undefined {
    return this.parsed(name, `one of ${options.join(', ')}`, (text) =>
      options.find((option) => option === text.toLowerCase()),
    );
  }

  url(
    name: string,
    example: string,
    accepts: (url: URL) => boolean,
  ): URL | undefined {
    return this.parsed(name, `a URL such as ${example}`, (text) => {
      const url = URL.parse(text);
      return url?.hostname && isDecodable(text) && accepts(url)
        ? url
        : undefined;
    });
  }
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
