import type { PaymentServiceDefinition } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { required } from '../../runtime/kernel/required.js';
import { parseTraceparent } from '../../runtime/telemetry/trace-parent.js';
import { paymentMessage } from '../model/payment-message.js';
import type { Ports } from '../ports/ports.js';
import {
  amountOf,
  bookingIdOf,
  boundedText,
  MAX_ID_LENGTH,
  paymentReply,
  webAddress,
} from '../requests.js';
import { capturePayment } from './capture-payment.js';
import { releasePayment } from './release-payment.js';
import { startCheckout } from './start-checkout.js';

function mixedModes(): AppError {
  return new AppError(
    'UNAVAILABLE',
    'Payments are off: only one of the supplier and the gateway is live.',
  );
}

export function holdHandlers(
  ports: Ports,
  isLive: boolean,
): Handlers<
  PaymentServiceDefinition,
  'checkAmount' | 'startCheckout' | 'capturePayment' | 'releasePayment'
> {
  return {
    checkAmount: allow('service:booking', (request) => {
      ports.gateway.checkAmount(amountOf(request));
      return Promise.resolve({});
    }),
    startCheckout: allow('service:booking', async (request) => {
      // Under `serve` each process holds one vendor's key, so no check at start can compare them.
      if ((request.liveFare ?? false) !== isLive) throw mixedModes();
      const checkoutUrl = await startCheckout(ports, {
        bookingId: bookingIdOf(request),
        changedBookingId:
          request.changedBookingId &&
          boundedText(request.changedBookingId, 'changedBookingId', MAX_ID_LENGTH),
        userId: boundedText(request.userId, 'userId', MAX_ID_LENGTH),
        amount: amountOf(request),
        description: boundedText(request.description, 'description', 250),
        returnUrl: webAddress(request.returnUrl, 'returnUrl'),
        windowEndsAt: required(request.expireTime, 'expireTime').getTime(),
        bookingTraceparent:
          parseTraceparent(request.bookingTraceparent) && request.bookingTraceparent,
      });
      return { checkoutUrl };
    }),
    capturePayment: allow('service:booking', async (request) => ({
      payment: paymentMessage(await capturePayment(ports, bookingIdOf(request), amountOf(request))),
    })),
    releasePayment: allow('service:booking', async (request) =>
      paymentReply(await releasePayment(ports, bookingIdOf(request))),
    ),
  };
}
