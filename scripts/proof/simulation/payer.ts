import { verifyPayment } from '../../../services/booking/checkout/checkout.js';
import { Person } from './person.js';

const CARDS = {
  good: '4242424242424242',
  declined: '4000000000000002',
  unanswered: '4000002760003184',
};

/** What a traveller may do at the card page, other than pay. */
const ODD_HABITS = [
  'leaves',
  'is declined first',
  'pays at the deadline',
  'cancels as they pay',
] as const;

/** A booking, and whose it is. */
export interface Trip {
  user: string;
  id: string;
}

export interface CardPage {
  checkoutUrl: string;
  expiresAt: number;
}

/** Someone who pays by card, at the worst moments. */
export abstract class Payer extends Person {
  /** `cancel` gives up what is being paid for. */
  protected async pay(
    { user, id }: Trip,
    { checkoutUrl: url, expiresAt }: CardPage,
    cancel: () => Promise<unknown>,
  ): Promise<void> {
    const { world, system } = this;
    const { time, dice } = world;
    const habit = world.strikes('fickle traveller') ? dice.pick(ODD_HABITS) : 'pays';
    if (habit === 'leaves') return;
    if (habit === 'is declined first') await system.vendors.pay(url, CARDS.declined);
    const isLate = habit === 'pays at the deadline';
    await time.sleep(
      isLate ? expiresAt - time.now() + dice.between(-1000, 500) : dice.between(1, 3000),
    );
    if (habit === 'cancels as they pay') {
      world.spawn(0, cancel);
      await time.sleep(dice.between(0, 600));
    }
    const isStuck = world.strikes('unanswered 3-D Secure');
    await system.vendors.pay(url, isStuck ? CARDS.unanswered : CARDS.good);
    if (dice.chance(0.5)) await this.twice((ports) => verifyPayment(ports, user, id));
  }
}
