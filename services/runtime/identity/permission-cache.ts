import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { detached, untilAborted } from '../call-context.js';
import { type Clock, SECOND_MS } from '../kernel/clock.js';
import { hasCode } from '../kernel/errors.js';
import type { UserIdentity } from './access.js';

/** Asks the auth service. It fails with UNAUTHENTICATED once the sign-in has ended. */
export type LookUpPermissions = (user: UserIdentity) => Promise<readonly string[]>;

export interface KnownPermissions {
  permissions: readonly string[];
  isStale: boolean;
}

/** With the look-up's own time, this bounds how long a lost notice can keep a revoked right. */
const FRESH_MS = 3 * SECOND_MS;
const STALE_MS = 60 * SECOND_MS;
const LOOK_UP_BUDGET_MS = 5 * SECOND_MS;
const PATIENCE_MS = 250;
const MAX_SESSIONS = 100;

interface Entry {
  known?: { permissions: readonly string[]; askedAt: number };
  lookUp?: Promise<KnownPermissions>;
  impatient?: Promise<KnownPermissions>;
}

/** What each sign-in may do, as this process last heard from the auth service. */
export class PermissionCache {
  readonly #users = new LRUCache<string, Map<string, Entry>>({ max: 20_000 });
  readonly #lookUp: LookUpPermissions;
  readonly #clock: Clock;

  constructor(lookUp: LookUpPermissions, clock: Clock) {
    this.#lookUp = lookUp;
    this.#clock = clock;
  }

  /** A look-up in flight then writes to an entry that nobody reads, so it cannot undo this. */
  forget(userId: string): void {
    this.#users.delete(userId);
  }

  get(user: UserIdentity, mayBeStale: boolean): KnownPermissions | Promise<KnownPermissions> {
    const entry = this.#entryOf(user);
    const { known } = entry;
    const ageMs = known ? this.#clock.now() - known.askedAt : Infinity;
    if (known && ageMs < FRESH_MS) return { permissions: known.permissions, isStale: false };
    const lookUp = (entry.lookUp ??= this.#refresh(user, entry));
    if (!known || !mayBeStale || ageMs > STALE_MS) return untilAborted(lookUp);
    const stale = { permissions: known.permissions, isStale: true };
    entry.impatient ??= Promise.race([lookUp, sleep(PATIENCE_MS, stale)]).catch(
      (error: unknown) => {
        if (hasCode(error, 'UNAUTHENTICATED')) throw error;
        return stale;
      },
    );
    return untilAborted(entry.impatient);
  }

  #entryOf({ userId, sessionId }: UserIdentity): Entry {
    let sessions = this.#users.get(userId);
    if (!sessions || sessions.size > MAX_SESSIONS) {
      sessions = new Map();
      this.#users.set(userId, sessions);
    }
    let entry = sessions.get(sessionId);
    if (!entry) sessions.set(sessionId, (entry = {}));
    return entry;
  }

  /** Requests share it, so it has its own deadline. */
  async #refresh(user: UserIdentity, entry: Entry): Promise<KnownPermissions> {
    const askedAt = this.#clock.now();
    try {
      const permissions = await detached(LOOK_UP_BUDGET_MS, () => this.#lookUp(user));
      entry.known = { permissions, askedAt };
      return { permissions, isStale: false };
    } catch (error) {
      if (hasCode(error, 'UNAUTHENTICATED')) entry.known = undefined;
      throw error;
    } finally {
      entry.lookUp = entry.impatient = undefined;
    }
  }
}
