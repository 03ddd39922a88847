import { createHash } from 'node:crypto';

/** Seeded chance: the same seed gives the same throws. */
export class Dice {
  #block = Buffer.alloc(0);
  #blocks = 0;
  #offset = 0;

  constructor(private readonly seed: number | string) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    if (this.#offset === this.#block.length) {
      const hash = createHash('shake128', { outputLength: 4096 });
      this.#block = hash.update(`${this.seed}:${this.#blocks++}`).digest();
      this.#offset = 0;
    }
    this.#offset += 4;
    return this.#block.readUInt32LE(this.#offset - 4) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return probability > 0 && this.next() < probability;
  }

  /** A whole number, with both ends possible. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }
}
