import type { ChangeServiceDefinition } from '../../../proto/gen/jetway/flight/v1/change.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { supplierOf } from '../../common/suppliers.js';
import { setVendorPriority, vendorPriority } from '../../common/vendor-calls/priority.js';
import { invalidField } from '../../runtime/kernel/errors.js';
import { required } from '../../runtime/kernel/required.js';
import type { Log } from '../../runtime/telemetry/log.js';
import { cabinFrom } from '../messages.js';
import { isDate } from '../model/criteria.js';
import { NO_SUPPLIER, supplierId, type Suppliers } from '../suppliers/suppliers.js';
import { changeMessage, changeOfferMessage, changeResultMessage } from './messages.js';

export function changeHandlers(suppliers: Suppliers, log: Log): Handlers<ChangeServiceDefinition> {
  return {
    listChangeOffers: allow('service:booking', async (request) => {
      const { slice, date } = request;
      const orderId = supplierId(request.orderId, 'orderId');
      if (!isDate(date)) throw invalidField('date', 'Must be a real date in the form YYYY-MM-DD.');
      const wanted = { orderId, slice, date, cabin: cabinFrom(request.cabinClass) };
      // Looking at flights must not use the share of those who are paying.
      if (vendorPriority() === 'checkout') setVendorPriority('quote');
      const offers = await suppliers.of(request).changes.listOffers(wanted);
      return { offers: offers.map(changeOfferMessage) };
    }),

    prepareChange: allow('service:booking', async (request) => {
      const offerId = supplierId(request.offerId, 'offerId');
      return { change: changeMessage(await suppliers.of(request).changes.prepare(offerId)) };
    }),

    confirmChange: allow('service:booking', async (request) => {
      const changeId = supplierId(request.changeId, 'changeId');
      const payment = { changeId, total: required(request.total, 'total') };
      const supplier = supplierOf(request);
      const result = (await suppliers.find(supplier)?.changes.confirm(payment)) ?? NO_SUPPLIER;
      const reply = changeResultMessage(result);
      const { outcome, reason, note } = reply;
      log.info({ supplier, changeId, outcome, reason, note }, 'change attempted');
      return reply;
    }),

    getChange: allow('service:booking', async (request) => {
      const changeId = supplierId(request.changeId, 'changeId');
      return { change: changeMessage(await suppliers.of(request).changes.read(changeId)) };
    }),

    acceptAirlineChange: allow('service:booking', async (request) => {
      const orderId = supplierId(request.orderId, 'orderId');
      const changeId = supplierId(request.changeId, 'changeId');
      await suppliers.of(request).changes.acceptAirlineChange({ orderId, changeId });
      log.info({ orderId, changeId }, 'airline change accepted');
      return {};
    }),
  };
}
