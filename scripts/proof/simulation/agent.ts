import { refundFor } from '../../../services/booking/model/change.js';
import { refundableOf } from '../../../services/booking/model/purchase.js';
import { actOnCase, type Decision } from '../../../services/booking/review/act-on-case.js';
import { type CaseOfBooking, listCases } from '../../../services/booking/review/read-cases.js';
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import type { Money } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { Person } from './person.js';

/** An unknown order closes its own case within a day, so an agent leaves it longer than that. */
const PATIENCE_MS = 2 * DAY_MS;

/** Decides the cases that need no word with a vendor. The others stay open. */
export class Agent extends Person {
  /** Goes through the cases that have had the time to close themselves. */
  async review(): Promise<void> {
    const now = this.world.time.now();
    await this.#decide(({ reviewCase }) => now >= reviewCase.openedAt + PATIENCE_MS);
  }

  /** Now and then decides a fresh case, while its booking's jobs may be in the middle of a call. */
  async meddle(): Promise<void> {
    const { world } = this;
    while (!world.isCalm) {
      await this.#decide(() => world.strikes('hasty agent'));
      await world.time.sleep(world.dice.between(SECOND_MS, 4 * MINUTE_MS));
    }
  }

  async #decide(isChosen: (found: CaseOfBooking) => boolean): Promise<void> {
    const page = await this.ask((ports) => listCases(ports, false, { limit: 50 }));
    for (const found of page?.items ?? []) {
      const decision = isChosen(found) && this.#decisionFor(found);
      if (decision)
        await this.twice((ports) => actOnCase(ports, '1', found.reviewCase.id, decision));
    }
  }

  #decisionFor({ reviewCase, booking }: CaseOfBooking): Decision | undefined {
    const change = booking.changes?.find(({ id }) => id === reviewCase.subject);
    const refund = (owed: Money | undefined): Decision | undefined => {
      const left = refundableOf(booking);
      const minorUnits = Math.min(owed?.minorUnits ?? 0, left.minorUnits);
      return minorUnits > 0 ? { action: 'REFUND', amount: { ...left, minorUnits } } : undefined;
    };
    switch (reviewCase.cause) {
      case 'ORDER_UNKNOWN':
      case 'CAPTURE_FAILED':
      case 'LATE_ORDER':
      case 'CHANGE_UNKNOWN':
      case 'CHANGE_CAPTURE_FAILED':
        return { action: this.world.dice.pick(['RETRY', 'RELEASE'] as const) };
      case 'UNEXPECTED_CHARGE':
        return refund((change ?? booking).charged);
      case 'AIRLINE_CHANGE_DECLINED':
        return this.world.dice.chance(0.5) ? refund(refundableOf(booking)) : { action: 'RETRY' };
      case 'CHANGE_REFUND_UNCLEAR': {
        const given = refundFor(present(change?.made).cost);
        return given?.refundTo === 'CARD' ? refund(given.amount) : undefined;
      }
      case 'REFUND_FAILED': {
        const failed = booking.refunds.find(
          ({ key }) => reviewCase.subject.replace(/:again$/, '') === key,
        );
        return { action: 'REFUND', amount: present(failed).amount };
      }
      default:
        return undefined;
    }
  }
}
