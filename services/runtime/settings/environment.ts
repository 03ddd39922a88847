import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { StartupError } from '../kernel/errors.js';

export type Variables = Record<string, string | undefined>;

/** Reads one kind of setting. `parse` gives undefined for text that is not of that kind. */
export interface Format<T> {
  expected: string;
  parse(text: string): T | undefined;
}

/** Adds what `.env` in the working folder sets and the environment does not. */
export function loadDotEnv(): void {
  if (!existsSync('.env')) return;
  // Windows editors begin a file with a byte-order mark, which would join the first name.
  const text = readFileSync('.env', 'utf8').replace(/^\uFEFF/, '');
  for (const [name, value] of Object.entries(parseEnv(text) as Variables)) {
    process.env[name] ??= value;
  }
}

/** Reads variables and collects every fault, so that one start names them all. */
export class Environment {
  readonly #variables: Variables;
  readonly #faults: string[] = [];

  constructor(variables: Variables) {
    this.#variables = variables;
  }

  /** `NAME`, or the contents of the file at `NAME_FILE`. Blank counts as unset. */
  text(name: string): string | undefined {
    const given = this.#variables[name]?.trim();
    const path = this.#variables[`${name}_FILE`]?.trim();
    if (!path) return given === '' ? undefined : given;
    if (given) this.refuse(`Set ${name} or ${name}_FILE, not both.`);
    try {
      const contents = readFileSync(path, 'utf8').trim();
      if (contents) return contents;
    } catch {
      // Reported below, as an empty file is.
    }
    this.refuse(`${name}_FILE must name a readable file that is not empty.`);
    return undefined;
  }

  /** A fault never quotes the value, which may be a secret. */
  read<T>(name: string, format: Format<T>): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = format.parse(text);
    if (value === undefined) this.refuse(`${name} must be ${format.expected}.`);
    return value;
  }

  refuse(fault: string): void {
    if (!this.#faults.includes(fault)) this.#faults.push(fault);
  }

  throwIfRefused(): void {
    if (this.#faults.length > 0) throw new StartupError(this.#faults.join(' '));
  }
}
