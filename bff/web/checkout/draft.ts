export type Draft = Partial<Record<string, string>>;

const KEY = 'jetway.checkout';

let kept: { userId: string; draft: Draft } | undefined;

/** A browser may refuse storage. The draft then lasts only until a reload. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/** What this user has typed at checkout in this tab, by field name. */
export function readDraft(userId: string): Draft {
  kept ??= withStorage((storage) => JSON.parse(storage.getItem(KEY) ?? '') as typeof kept);
  return kept?.userId === userId ? kept.draft : {};
}

/** Passport numbers stay in memory and are never stored. */
export function keepDraft(userId: string, form: HTMLFormElement): void {
  const typed = [...new FormData(form)] as [string, string][];
  kept = { userId, draft: Object.fromEntries(typed) };
  const draft = Object.fromEntries(typed.filter(([name]) => !name.endsWith('passport.number')));
  withStorage((storage) => storage.setItem(KEY, JSON.stringify({ userId, draft })));
}

export function forgetDraft(): void {
  kept = undefined;
  withStorage((storage) => storage.removeItem(KEY));
}
