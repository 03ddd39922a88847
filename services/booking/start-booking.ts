import { AuthServiceDefinition } from '../../proto/gen/jetway/auth/v1/auth.js';
import { BackOfficeServiceDefinition } from '../../proto/gen/jetway/booking/v1/back_office.js';
import { BookingServiceDefinition } from '../../proto/gen/jetway/booking/v1/booking.js';
import { BookingChangeServiceDefinition } from '../../proto/gen/jetway/booking/v1/change.js';
import { BookingDataServiceDefinition } from '../../proto/gen/jetway/booking/v1/personal_data.js';
import { ReviewServiceDefinition } from '../../proto/gen/jetway/booking/v1/review.js';
import { SavedTravellerServiceDefinition } from '../../proto/gen/jetway/booking/v1/traveller.js';
import { Event } from '../../proto/gen/jetway/events/v1/event.js';
import { ChangeServiceDefinition } from '../../proto/gen/jetway/flight/v1/change.js';
import { OrderServiceDefinition } from '../../proto/gen/jetway/flight/v1/order.js';
import { PaymentServiceDefinition } from '../../proto/gen/jetway/payment/v1/payment.js';
import { openServiceDatabase } from '../common/open-service-database.js';
import { connect } from '../common/rpc/connect.js';
import { allow, implement } from '../common/rpc/handlers.js';
import { serve } from '../common/rpc/serve.js';
import type { Runtime } from '../common/runtime.js';
import { randomId } from '../runtime/kernel/ids.js';
import { createMailer } from '../runtime/mail/mailer.js';
import { airlineChangeHandlers } from './airline-changes/handlers.js';
import { assembleBooking, type BookingParts } from './assemble-booking.js';
import { agentsFrom } from './back-office/agent.js';
import { backOfficeHandlers } from './back-office/handlers.js';
import { cancellationHandlers } from './cancellation/handlers.js';
import { changeHandlers } from './changes/handlers.js';
import { checkoutHandlers } from './checkout/handlers.js';
import { claimsOf } from './guests/claim-trips.js';
import { guestHandlers } from './guests/handlers.js';
import { takePaymentEvent } from './hints/hints.js';
import { personalDataHandlers } from './personal-data/handlers.js';
import { callersFrom } from './ports/callers.js';
import { quoteHandlers } from './quotes/handlers.js';
import { reviewHandlers } from './review/handlers.js';
import { measureBookings } from './store/booking-metrics.js';
import { migrations } from './store/migrations.js';
import type { BookingTables } from './store/tables.js';
import { travellerHandlers } from './travellers/handlers.js';
import { tripHandlers } from './trips/handlers.js';

export async function startBooking(
  runtime: Runtime,
  slots: Pick<BookingParts, 'readWebhook' | 'listeners'>,
): Promise<void> {
  const { settings, choices, clock, log, keys } = runtime;
  const { events, pubSub } = runtime.shared;
  const database = await openServiceDatabase<BookingTables>(runtime, 'booking', migrations);
  const app = assembleBooking({
    database,
    clock,
    log,
    settings,
    choices,
    events,
    pubSub,
    newId: randomId,
    orders: connect(runtime, 'flight', OrderServiceDefinition),
    changes: connect(runtime, 'flight', ChangeServiceDefinition),
    payments: connect(runtime, 'payment', PaymentServiceDefinition),
    mailer: createMailer(settings),
    passportKeys: keys.passport,
    ...slots,
  });

  measureBookings(database);
  app.worker.start();
  runtime.onClose(() => app.worker.stop());
  const consumer = events.consume({
    stream: 'events:payment',
    group: 'booking',
    traceparentOf: (bytes) => Event.decode(bytes).traceparent,
    handle: (bytes) => takePaymentEvent(app.ports, Event.decode(bytes)),
  });
  runtime.onClose(() => consumer.stop());

  const describe = callersFrom(connect(runtime, 'auth', AuthServiceDefinition));
  const identify = agentsFrom(describe);
  const tryToClaim = claimsOf(app.ports, describe);
  const services = [
    implement(BookingServiceDefinition, {
      ...quoteHandlers(app.ports),
      ...checkoutHandlers(app.ports),
      ...tripHandlers(app.ports, pubSub, tryToClaim),
      ...guestHandlers(app.ports, tryToClaim),
      ...cancellationHandlers(app.ports),
      receiveWebhook: allow('service:bff', async (webhook) => {
        await app.receiveWebhook(webhook);
        return {};
      }),
    }),
    implement(BookingChangeServiceDefinition, {
      ...changeHandlers(app.ports, identify),
      ...airlineChangeHandlers(app.ports, identify),
    }),
    implement(ReviewServiceDefinition, reviewHandlers(app.ports, identify)),
    implement(BackOfficeServiceDefinition, backOfficeHandlers(app.ports, identify)),
    implement(BookingDataServiceDefinition, personalDataHandlers(app.ports, describe)),
    implement(SavedTravellerServiceDefinition, travellerHandlers(app.ports)),
  ];
  await serve(runtime, services, { checkReady: () => database.ping() });
}
