import type { ExtraChoice } from '../../../proto/gen/jetway/flight/v1/extras.js';
import type {
  OrderPassenger,
  OrderServiceDefinition,
} from '../../../proto/gen/jetway/flight/v1/order.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { supplierOf } from '../../common/suppliers.js';
import { addLogFields } from '../../runtime/context/call-context.js';
import { invalidField } from '../../runtime/kernel/errors.js';
import { required } from '../../runtime/kernel/required.js';
import type { Log } from '../../runtime/telemetry/log.js';
import { cancellationMessage, orderMessage, orderResultMessage } from '../messages.js';
import type { Traveller } from '../model/order.js';
import type { GoneFares } from '../search/gone-fares.js';
import { NO_SUPPLIER, supplierId, type Suppliers } from '../suppliers/suppliers.js';

function travellerFrom({ loyaltyAccounts, ...traveller }: OrderPassenger): Traveller {
  return loyaltyAccounts.length > 0 ? { ...traveller, loyaltyAccounts } : traveller;
}

function choiceFrom({ id, quantity }: ExtraChoice, index: number): ExtraChoice {
  if (quantity === 0) throw invalidField(`extras[${index}].quantity`, 'Must be at least 1.');
  return { id: supplierId(id, `extras[${index}].id`), quantity };
}

export function orderHandlers(
  suppliers: Suppliers,
  log: Log,
  goneFares?: GoneFares,
): Handlers<
  OrderServiceDefinition,
  'createOrder' | 'findOrder' | 'getOrder' | 'quoteCancellation' | 'confirmCancellation'
> {
  return {
    createOrder: allow('service:booking', async (request) => {
      const { passengers, extras, email, phone } = request;
      const bookingId = supplierId(request.bookingId, 'bookingId');
      addLogFields({ bookingId });
      const offerId = supplierId(request.offerId, 'offerId');
      const order = {
        bookingId,
        offerId,
        total: required(request.total, 'total'),
        passengers: passengers.map(travellerFrom),
        ...(extras.length > 0 && { extras: extras.map(choiceFrom) }),
        email,
        phone,
      };
      const supplier = supplierOf(request);
      const result = (await suppliers.find(supplier)?.order(order)) ?? NO_SUPPLIER;
      // Not awaited: the outcome must not miss its deadline.
      void goneFares?.noteOrder({ supplier, id: offerId }, result);
      const reply = orderResultMessage(result, supplier);
      const { outcome, reason, note } = reply;
      log.info(
        { supplier, offerId, outcome, reason, note, orderId: reply.order?.id },
        'order attempted',
      );
      return reply;
    }),

    findOrder: allow('service:booking', async (request) => {
      const offerId = supplierId(request.offerId, 'offerId');
      const bookingId = supplierId(request.bookingId, 'bookingId');
      const supplier = suppliers.of(request);
      const since = supplier.listsOrders ? request.anyOfferStartTime : undefined;
      const order = await (since
        ? supplier.findSince(since.getTime(), bookingId)
        : supplier.find(offerId, bookingId));
      return { order: order && orderMessage(order, supplierOf(request)) };
    }),

    getOrder: allow('service:booking', async (request) => {
      const order = await suppliers.of(request).read(supplierId(request.orderId, 'orderId'));
      return { order: orderMessage(order, supplierOf(request)) };
    }),

    quoteCancellation: allow('service:booking', async (request) => {
      const orderId = supplierId(request.orderId, 'orderId');
      return {
        cancellation: cancellationMessage(await suppliers.of(request).quoteCancellation(orderId)),
      };
    }),

    confirmCancellation: allow('service:booking', async (request) => {
      const cancellationId = supplierId(request.cancellationId, 'cancellationId');
      const cancellation = await suppliers.of(request).cancel(cancellationId);
      log.info({ cancellationId: cancellation.id }, 'order cancelled');
      return { cancellation: cancellationMessage(cancellation) };
    }),
  };
}
