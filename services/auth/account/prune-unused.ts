import { DAY_MS } from '../../runtime/kernel/clock.js';
import { hasCode } from '../../runtime/kernel/errors.js';
import type { User } from '../model/user.js';
import type { Auth, Holders } from '../ports/ports.js';

const UNUSED_ACCOUNT_DAYS = 90;

/** Several times what one address may register between two runs. */
const MAX_PER_RUN = 5000;

async function hasBooked(holders: Holders, userId: string): Promise<boolean> {
  try {
    return (await holders.countBookings({ userId })) > 0;
  } catch (error) {
    if (hasCode(error, 'INVALID_STATE')) return true;
    throw error;
  }
}

async function removeUnlessNeeded(auth: Auth, holders: Holders, found: User): Promise<void> {
  const { id } = found;
  const isNeeded = await hasBooked(holders, id);
  const isRemoved = await auth.store.transaction(async (tx) => {
    const user = await tx.users.lock(id);
    // To book since the question, they had to sign in, which moves `idleSince`.
    const isAsFound =
      user?.idleSince === found.idleSince &&
      user.rolesVersion === found.rolesVersion &&
      !user.emailVerified;
    if (!isAsFound) return false;
    if (isNeeded) {
      await tx.users.update(id, { idleSince: auth.clock.now() });
      return false;
    }
    await tx.sessions.endAll(id);
    await tx.users.remove(id);
    // It has no booking, but may have saved travellers.
    await tx.queueErasure({ userId: id });
    return true;
  });
  if (isRemoved) auth.log.info({ userId: id }, 'unused account deleted');
}

/** Deletes accounts that are not verified, have no booking, and have not been used for `days`. */
export async function pruneUnusedAccounts(
  auth: Auth,
  holders: Holders,
  days = UNUSED_ACCOUNT_DAYS,
): Promise<void> {
  const idleBefore = Math.max(0, Math.floor(auth.clock.now() - days * DAY_MS));
  for (const user of await auth.store.users.unused({ idleBefore, limit: MAX_PER_RUN })) {
    try {
      await removeUnlessNeeded(auth, holders, user);
    } catch (err) {
      if (hasCode(err, 'UNAVAILABLE', 'DEADLINE_EXCEEDED', 'CANCELLED')) {
        auth.log.warn({ err }, 'unused accounts kept for now: is booking at BOOKING_ADDR?');
        return;
      }
      // One account must not hold up those behind it.
      auth.log.error({ err, userId: user.id }, 'unused account not checked');
    }
  }
}
