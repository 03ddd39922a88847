import { AuthServiceDefinition } from '../../proto/gen/jetway/auth/v1/auth.js';
import { PersonalDataServiceDefinition } from '../../proto/gen/jetway/auth/v1/personal_data.js';
import { UserAdminServiceDefinition } from '../../proto/gen/jetway/auth/v1/user_admin.js';
import { BackOfficeServiceDefinition } from '../../proto/gen/jetway/booking/v1/back_office.js';
import { BookingServiceDefinition } from '../../proto/gen/jetway/booking/v1/booking.js';
import { BookingChangeServiceDefinition } from '../../proto/gen/jetway/booking/v1/change.js';
import { BookingDataServiceDefinition } from '../../proto/gen/jetway/booking/v1/personal_data.js';
import { ReviewServiceDefinition } from '../../proto/gen/jetway/booking/v1/review.js';
import { SavedTravellerServiceDefinition } from '../../proto/gen/jetway/booking/v1/traveller.js';
import { FlightServiceDefinition } from '../../proto/gen/jetway/flight/v1/flight.js';
import { PaymentServiceDefinition } from '../../proto/gen/jetway/payment/v1/payment.js';
import { connect } from '../../services/common/rpc/connect.js';
import type { Runtime } from '../../services/common/runtime.js';
import type { RpcClient } from '../../services/runtime/rpc/client.js';
import type { RpcService } from '../../services/runtime/rpc/definition.js';

/**
 * The clients that routes call, connected once. Pass `request.user` to call as that user.
 *
 * @example const { bookings } = edge.services;
 */
export interface Services {
  auth: RpcClient<AuthServiceDefinition>;
  users: RpcClient<UserAdminServiceDefinition>;
  flights: RpcClient<FlightServiceDefinition>;
  bookings: RpcClient<BookingServiceDefinition>;
  changes: RpcClient<BookingChangeServiceDefinition>;
  review: RpcClient<ReviewServiceDefinition>;
  backOffice: RpcClient<BackOfficeServiceDefinition>;
  payments: RpcClient<PaymentServiceDefinition>;
  personalData: RpcClient<PersonalDataServiceDefinition>;
  bookingData: RpcClient<BookingDataServiceDefinition>;
  travellers: RpcClient<SavedTravellerServiceDefinition>;
}

/** A route in plain JavaScript leaves fields of a request out, and the encoder needs them all. */
function withDefaults<Service extends RpcService>(service: Service): Service {
  const methods = Object.entries(service.methods).map(([name, method]) => {
    const { requestType } = method;
    const defaults = requestType.decode(new Uint8Array()) as object;
    const encode = (request: object) => requestType.encode({ ...defaults, ...request } as never);
    return [name, { ...method, requestType: { ...requestType, encode } }] as const;
  });
  return { ...service, methods: Object.fromEntries(methods) };
}

export function connectServices(runtime: Runtime): Services {
  return {
    auth: connect(runtime, 'auth', withDefaults(AuthServiceDefinition)),
    users: connect(runtime, 'auth', withDefaults(UserAdminServiceDefinition)),
    flights: connect(runtime, 'flight', withDefaults(FlightServiceDefinition)),
    bookings: connect(runtime, 'booking', withDefaults(BookingServiceDefinition)),
    changes: connect(runtime, 'booking', withDefaults(BookingChangeServiceDefinition)),
    review: connect(runtime, 'booking', withDefaults(ReviewServiceDefinition)),
    backOffice: connect(runtime, 'booking', withDefaults(BackOfficeServiceDefinition)),
    payments: connect(runtime, 'payment', withDefaults(PaymentServiceDefinition)),
    personalData: connect(runtime, 'auth', withDefaults(PersonalDataServiceDefinition)),
    bookingData: connect(runtime, 'booking', withDefaults(BookingDataServiceDefinition)),
    travellers: connect(runtime, 'booking', withDefaults(SavedTravellerServiceDefinition)),
  };
}
