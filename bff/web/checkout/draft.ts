import type { Chosen } from './extras/choices.js';

export type Draft = Partial<Record<string, string>>;

const KEY = 'jetway.checkout';

export interface Kept {
  userId: string;
  draft: Draft;
  extras?: { fareId: string; chosen: Chosen[] };
  /** The booking that was made of it. Until that is confirmed, the traveller may come back. */
  booked?: { id: string; query: string; hasUnsavedTravellers?: boolean };
  /** The quote that was last sent to be booked. Its reply may have been lost. */
  sentQuoteId?: string;
  /** A guest has asked to sign in, so it is for whoever does. */
  isHandedOver?: boolean;
}

let kept: Kept | undefined;

/** A browser may refuse storage. The draft then lasts only until a reload. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/** What this user has typed at checkout in this tab, by field name. */
export function keptFor(userId: string): Kept | undefined {
  kept ??= withStorage((storage) => JSON.parse(storage.getItem(KEY) ?? '') as Kept);
  return kept?.userId === userId || kept?.isHandedOver ? kept : undefined;
}

/** The numbers of passports and other documents stay in memory and are never stored. */
export function keep(userId: string, changes: Partial<Kept>): void {
  kept = { draft: {}, ...keptFor(userId), userId, isHandedOver: false, ...changes };
  const fields = Object.entries(kept.draft).filter(([name]) => !/(passport\.n|N)umber$/.test(name));
  const stored = { ...kept, draft: Object.fromEntries(fields) };
  withStorage((storage) => storage.setItem(KEY, JSON.stringify(stored)));
}

export function forgetDraft(): void {
  kept = undefined;
  withStorage((storage) => storage.removeItem(KEY));
}
