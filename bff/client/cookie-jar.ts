function splitPair(pair: string): [name: string, value: string] {
  const [name = '', ...value] = pair.split('=');
  return [name.trim(), value.join('=').trim()];
}

/** One visitor's cookies during one render, so that later calls use what a refresh has set. */
export class CookieJar {
  readonly #values: Map<string, string>;

  constructor(header: string) {
    this.#values = new Map(header.split(';').map(splitPair));
  }

  accept(setCookie: string): void {
    this.#values.set(...splitPair(setCookie.split(';', 1)[0] ?? ''));
  }

  /** The BFF clears a cookie by emptying it. */
  header(): string {
    const kept = [...this.#values].filter(([, value]) => value !== '');
    return kept.map(([name, value]) => `${name}=${value}`).join('; ');
  }
}
