import { BookingServiceDefinition } from '../../../proto/gen/jetway/booking/v1/booking.js';
import { PaymentServiceDefinition } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { connect } from '../../../services/runtime/rpc/client.js';
import { present } from '../../../services/runtime/rpc/required.js';
import { Booking, FlightStatus } from '../../contract/bookings.js';
import { IdParams, Nullable } from '../../contract/common.js';
import { Payment } from '../../contract/payments.js';
import type { Edge } from '../../edge/edge.js';
import { addPage, oncePerPage, section, type SectionRequest } from '../../edge/page.js';
import { bookingView, flightStatusView } from '../bookings/booking-view.js';
import { paymentView } from '../payments/payment-view.js';

export function tripPage(edge: Edge): void {
  const bookings = connect(edge.runtime, 'booking', BookingServiceDefinition);
  const payments = connect(edge.runtime, 'payment', PaymentServiceDefinition);
  const readBooking = oncePerPage(({ params, user, included }: SectionRequest<{ id: string }>) =>
    bookings.getBooking(
      { id: params.id, withFlightStatus: included.includes('flightStatus') },
      user,
    ),
  );

  addPage<typeof IdParams>(edge, {
    url: '/api/pages/trips/:id',
    name: 'TripPage',
    summary: 'A booking, its payment and any change of schedule',
    access: 'booking.read',
    params: IdParams,
    critical: {
      booking: section(Booking, async (request) => {
        const { booking } = await readBooking(request);
        return bookingView(present(booking));
      }),
    },
    optional: {
      payment: section(Nullable(Payment), async ({ params, user }) => {
        const found = await payments.batchGetPayments({ bookingIds: [params.id] }, user);
        return found.payments.map(paymentView)[0] ?? null;
      }),
      flightStatus: section(FlightStatus, async (request) => {
        const { flightStatus } = await readBooking(request);
        return flightStatusView(present(flightStatus));
      }),
    },
  });
}
