import type { Rule } from './rule.js';

interface Item {
  seat?: string | null;
  quantity: number;
}

const listOf = (items: Item[]): string =>
  items
    .flatMap(({ seat, quantity }) => Array<string>(quantity).fill(seat ?? 'bag'))
    .sort()
    .join(', ');

/** The rule on money sees to what they cost. This one sees to what the traveller is shown. */
export const extrasMatchOrder: Rule = (booking, { liveOrder, changes }) => {
  if (booking.status !== 'CONFIRMED' || !liveOrder) return [];
  const isChangeUnseen = changes.some(({ made, record }) => made && record.status !== 'CONFIRMED');
  const ours = listOf(booking.extras.filter(({ state }) => state === 'BOOKED'));
  const theirs = listOf(liveOrder.extras.filter(({ slices }) => slices.length > 0));
  return [
    ours !== theirs &&
      !isChangeUnseen &&
      `shows the extras [${ours}], and the order has [${theirs}]`,
    booking.hasLoyaltyNumber &&
      liveOrder.loyaltyAccounts.length === 0 &&
      'its frequent-flyer number is not in the order',
  ];
};

/** A failure's detail is the supplier's code. A wrong total may be the fault of an extra's price. */
export const noTripFailsForAnExtra: Rule = ({ history }, { story }) => {
  const code = history.find(({ action }) => action === 'failed')?.detail ?? '';
  const hadExtras = story.lastIndexOf('extras sent') > story.lastIndexOf('order sent');
  const isForAnExtra =
    code.startsWith('ancillary_') || (hadExtras && code.startsWith('payment_amount_'));
  return [isForAnExtra && 'failed for a seat or a bag'];
};
