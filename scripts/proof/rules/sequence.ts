import { did, forEachChange, type Rule } from './rule.js';

const ORDERED = 'order.created';
const CANCELLED = 'order_cancellation.confirmed';
const CHARGED = 'payment_intent.succeeded';
const CHANGED = 'air.order.changed';

const before = (story: string[], place: number): string[] | undefined =>
  place < 0 ? undefined : story.slice(0, place);

/**
 * An order can die between Jetway's look at it and the charge, and nobody can prevent that. So a
 * charge is excused if each request for it followed a look, of its own, at the live order.
 */
function isUnavoidable(beforeCharge: string[]): boolean {
  let unusedLooks = 0;
  for (const type of beforeCharge) {
    if (type === 'order shown live') unusedLooks++;
    if (type === 'capture asked' && --unusedLooks < 0) return false;
  }
  return beforeCharge.includes('capture asked');
}

/** A sound end can hide a wrong way there, such as a charge that was later refunded. */
export const stepsInOrder: Rule = (booking, { story, first, cashBack }) => {
  const beforeLastOrder = before(story, story.lastIndexOf('order sent')) ?? [];
  const beforeCharge = before(first.story, first.story.indexOf(CHARGED));
  const beforeRefund = before(story, story.indexOf('refund.created'));
  const actions = booking.history.map(({ action }) => action);
  return [
    did(booking, 'failed') &&
      actions.lastIndexOf('order_attempted') > actions.indexOf('failed') &&
      'ordered after it had failed',
    [ORDERED, 'order accepted'].some((type) => beforeLastOrder.includes(type)) &&
      'ordered again, although the supplier had taken an order',
    beforeCharge?.includes(ORDERED) === false && 'charged before there was an order',
    !!beforeCharge?.includes(CANCELLED) &&
      !isUnavoidable(beforeCharge) &&
      'charged for a dead order',
    beforeRefund?.includes(CANCELLED) === false &&
      !did(booking, 'refund_ordered') &&
      !(cashBack > 0 && beforeRefund.includes(CHANGED)) &&
      'refunded while its order was live',
  ];
};

export const changeStepsInOrder = forEachChange(({ story, made }) => {
  const madeAt = story.indexOf(CHANGED);
  const [sentAt, chargedAt] = [story.lastIndexOf('change sent'), story.indexOf(CHARGED)];
  const heldAt = story.indexOf('payment_intent.amount_capturable_updated');
  const takenAt = story.includes('change accepted') ? story.indexOf('change accepted') : madeAt;
  const isDead = !!before(story, chargedAt)?.includes(CANCELLED);
  return [
    takenAt >= 0 && sentAt > takenAt && 'sent again, although the supplier had taken it',
    !!made && made.amount > 0 && heldAt > madeAt && 'made before its hold',
    chargedAt >= 0 && chargedAt < madeAt && 'charged before it was made',
    isDead && !isUnavoidable(story.slice(madeAt, chargedAt)) && 'charged for a dead order',
  ];
});
