import Type from 'typebox';
import { isCancellable } from '../duffel/cancellations.js';
import { moveChangePrices } from '../duffel/change-requests.js';
import { decidePendingChange } from '../duffel/order-changes.js';
import { cancelOutside, changeSchedule, decidePendingOrder, disrupt } from '../duffel/orders.js';
import { flightName, takeSeat } from '../duffel/seats.js';
import { DISRUPTIONS } from '../duffel/state.js';
import type { Collection } from '../store.js';
import { openDisputeOf } from '../stripe/charges.js';
import { closeDispute, disputePayment, lapseHold } from '../stripe/payments.js';
import { concludeRefund } from '../stripe/refunds.js';
import { checked, ControlError } from './control-error.js';
import type { Vendors } from './ledger.js';

type Action = (vendors: Vendors, id: string, body: unknown) => void;

const ScheduleChange = Type.Object(
  {
    minutes: Type.Optional(Type.Integer({ minimum: -1440, maximum: 1440 })),
    slice: Type.Optional(Type.Integer({ minimum: 0 })),
  },
  { additionalProperties: false },
);

const PriceMove = Type.Object(
  { amount: Type.Optional(Type.Integer({ minimum: -1e9, maximum: 1e9 })) },
  { additionalProperties: false },
);

const Seat = Type.Object(
  {
    flightNo: Type.String({ pattern: '^[A-Z\\d]{2}[1-9]\\d{0,3}$' }),
    date: Type.String({ format: 'date' }),
    seat: Type.String({ pattern: '^[1-9]\\d?[A-K]$' }),
  },
  { additionalProperties: false },
);

const Disruption = Type.Object(
  { kind: Type.Optional(Type.Enum(DISRUPTIONS)) },
  { additionalProperties: false },
);

const DisputeEnd = Type.Object(
  { outcome: Type.Optional(Type.Enum(['won', 'lost'])) },
  { additionalProperties: false },
);

function found<Item>(records: Collection<Item>, id: string): Item {
  const item = records.get(id);
  if (!item) throw new ControlError(404, `Nothing of that kind has the id ${id}.`);
  return item;
}

function refuseUnless(isPossible: boolean, reason: string): void {
  if (!isPossible) throw new ControlError(409, reason);
}

/** What banks and airlines do by themselves, by its path under `/_sandbox`. */
export const ACTIONS: Record<string, Action> = {
  '/refunds/:id/fail': ({ stripe }, id) => {
    const refund = found(stripe.refunds, id);
    refuseUnless(refund.status !== 'failed', 'The refund has failed already.');
    concludeRefund(stripe, refund, 'failed');
  },
  '/payments/:id/dispute': ({ stripe }, id) => {
    const payment = found(stripe.payments, id);
    refuseUnless(payment.status === 'succeeded', 'Only a captured payment can be disputed.');
    refuseUnless(!openDisputeOf(stripe, payment), 'The payment is disputed already.');
    disputePayment(stripe, payment);
  },
  '/payments/:id/close-dispute': ({ stripe }, id, body) => {
    const payment = found(stripe.payments, id);
    const dispute = openDisputeOf(stripe, payment);
    if (!dispute) throw new ControlError(409, 'The payment has no open dispute.');
    closeDispute(stripe, payment, {
      ...dispute,
      outcome: checked(DisputeEnd, body).outcome ?? 'lost',
    });
  },
  '/payments/:id/lapse': ({ stripe }, id) => {
    const payment = found(stripe.payments, id);
    refuseUnless(payment.status === 'requires_capture', 'The payment holds no money.');
    lapseHold(stripe, payment);
  },
  '/orders/:id/change-schedule': ({ duffel }, id, body) => {
    const order = found(duffel.orders, id);
    refuseUnless(!order.cancellationId, 'The order is cancelled.');
    const { minutes = 90, slice = 0 } = checked(ScheduleChange, body);
    refuseUnless(slice < order.offer.journeys.length, 'The order has no such slice.');
    changeSchedule(duffel, order, minutes, slice);
  },
  '/orders/:id/move-change-price': ({ duffel }, id, body) => {
    const { amount = 1000 } = checked(PriceMove, body);
    const moved = moveChangePrices(duffel, found(duffel.orders, id), amount);
    refuseUnless(moved > 0, 'The order has no change on offer.');
  },
  '/seats/take': ({ duffel }, _id, body) => {
    const { flightNo, date, seat } = checked(Seat, body);
    takeSeat(duffel, flightName(flightNo, date), seat);
  },
  '/orders/:id/disrupt': ({ duffel }, id, body) => {
    const order = found(duffel.orders, id);
    refuseUnless(!order.cancellationId, 'The order is cancelled.');
    disrupt(duffel, order, checked(Disruption, body).kind);
  },
  '/orders/:id/cancel': ({ duffel }, id) => {
    const order = found(duffel.orders, id);
    const isRefused = duffel.faults.active.cancellationOutcome === 'refused';
    refuseUnless(isCancellable(duffel, order) && !isRefused, 'The order cannot be cancelled.');
    cancelOutside(duffel, order);
  },
  '/events/:id/redeliver': ({ stripe: { webhooks } }, id) => {
    webhooks.schedule(found(webhooks.deliveries, id));
  },
  '/settle': ({ duffel, stripe }) => {
    const now = duffel.clock.now();
    for (const pending of duffel.pendingOrders.all()) decidePendingOrder(duffel, pending);
    for (const offer of duffel.changeOffers.all()) {
      if (offer.dueAt !== undefined) decidePendingChange(duffel, offer);
    }
    for (const order of duffel.orders.all()) {
      if (order.listedAt > now) duffel.orders.put({ ...order, listedAt: now });
    }
    for (const refund of stripe.refunds.all()) if (refund.next) concludeRefund(stripe, refund);
  },
};
