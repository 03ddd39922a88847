import type { Cast } from './cast.js';

// Each row is the answer for: nobody, a guest, the owner, another customer, an agent, an admin, then
// the own tokens of the BFF, booking and auth. `past` means past the access check: the handler ran.
const [U, F, N, S, past] = ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND', 'SEARCH_EXPIRED', 'past'];
const anyone = Array(9).fill(past);
const signedIn = [U, past, past, past, past, past, F, F, F];
const signedInOrBff = [U, past, past, past, past, past, past, F, F];
const members = [U, F, past, past, past, past, F, F, F];
const owner = [U, F, 'OK', N, N, N, F, F, F];
const ownerRefused = (code: string) => [U, F, code, N, N, N, F, F, F];
const searcher = [U, S, 'OK', S, S, S, F, F, F];
const staff = [U, F, F, F, past, past, F, F, F];
const admins = [U, F, F, F, F, past, F, F, F];
const bff = [U, F, F, F, F, F, past, F, F];
const bookingService = [U, F, F, F, F, F, F, past, F];

const authService = [U, F, F, F, F, F, F, F, past];

type Rows = Record<string, [answers: string[], request?: object]>;

const each = (answers: string[], ...methods: string[]): Rows =>
  Object.fromEntries(methods.map((method) => [method, [answers]]));

/** What every RPC must answer, by service. */
export function rpcTable(cast: Cast): Record<string, Rows> {
  const { confirmedId, pendingId, doomedId, quote, choice, credentials } = cast;
  const confirmed = { id: confirmedId };
  return {
    'jetway.auth.v1.AuthService': {
      ...each(anyone, 'Register', 'CreateGuest', 'ListProviders', 'VerifyEmail'),
      ...each(anyone, 'RequestPasswordReset', 'ResetPassword', 'BatchGetAccess'),
      ...each(anyone, 'StartProviderSignIn', 'FinishProviderSignIn'),
      Login: [anyone, credentials],
      Refresh: [Array(9).fill(U), { refresh_token: 'unknown' }],
      ...each(signedIn, 'GetAccess', 'GetMe', 'Logout'),
      ...each(members, 'ChangePassword', 'RequestEmailVerification'),
      ...each(members, 'ProveEmail', 'ChangeName', 'RequestEmailChange', 'ConfirmEmailChange'),
      ...each(members, 'EnrolMfa', 'ConfirmMfa', 'VerifyMfa', 'RenewRecoveryCodes', 'DisableMfa'),
    },
    'jetway.auth.v1.PersonalDataService': {
      ExportAccount: [admins, { email: credentials.email }],
      ...each(members, 'EraseAccount'),
      ...each(admins, 'EraseAddress'),
    },
    'jetway.auth.v1.UserAdminService': {
      ...each(admins, 'ListUsers', 'GetUser', 'SetRole', 'SetDisabled', 'ListAuditEntries'),
      ...each(admins, 'CorrectUser', 'ResetMfa'),
    },
    'jetway.flight.v1.FlightService': {
      ...each(signedInOrBff, 'ListPlaces', 'ListFlights'),
      ...each(signedIn, 'StartSearch', 'ListRecentSearches'),
      ExportSearches: [admins, { user_id: cast.bystanderId }],
      ...each(authService, 'EraseSearches'),
      GetSearch: [searcher, choice],
      WatchSearch: [searcher, choice],
    },
    'jetway.flight.v1.OrderService': {
      ...each(bookingService, 'QuoteFare', 'PriceOffer', 'RenewOffer', 'CreateOrder', 'FindOrder'),
      ...each(bookingService, 'GetOrder', 'QuoteCancellation', 'ConfirmCancellation', 'ListExtras'),
    },
    'jetway.flight.v1.ChangeService': {
      ...each(bookingService, 'ListChangeOffers', 'PrepareChange', 'ConfirmChange', 'GetChange'),
      ...each(bookingService, 'AcceptAirlineChange'),
    },
    'jetway.booking.v1.BookingService': {
      CreateQuote: [[U, F, 'OK', S, S, S, F, F, F], { key: choice.key, fare_id: choice.fareId }],
      GetQuote: [owner, { id: quote.id }],
      ListQuoteExtras: [[U, F, past, N, N, N, F, F, F], { id: quote.id }],
      ...each(members, 'CreateBooking', 'ListBookings'),
      GetBooking: [owner, confirmed],
      WatchBooking: [owner, confirmed],
      GetFlightStatus: [owner, confirmed],
      GetCalendar: [owner, confirmed],
      GetReceipt: [owner, confirmed],
      ...each(members, 'OpenTripLink', 'BatchGetGuestPayments'),
      ...each(bff, 'RequestTripLink'),
      QuoteCancellation: [owner, confirmed],
      StartPayment: [owner, { id: pendingId }],
      VerifyPayment: [owner, { id: pendingId }],
      CancelBooking: [owner, { id: doomedId }],
      ...each(bff, 'ReceiveWebhook'),
    },
    'jetway.booking.v1.BookingChangeService': {
      OfferChanges: [owner, { ...confirmed, date: cast.date }],
      CreateChange: [ownerRefused('VALIDATION_ERROR'), confirmed],
      StartChangePayment: [owner, { ...confirmed, change_id: cast.changeId }],
      CancelChange: [owner, { ...confirmed, change_id: cast.changeId }],
      AcceptAirlineChange: [ownerRefused('INVALID_STATE'), confirmed],
      DeclineAirlineChange: [ownerRefused('INVALID_STATE'), confirmed],
      ...each(staff, 'OfferChangesForTraveller', 'CreateChangeForTraveller'),
      ...each(staff, 'AcceptAirlineChangeForTraveller'),
    },
    'jetway.booking.v1.BackOfficeService': {
      ...each(staff, 'SearchBookings', 'ResendMail', 'CorrectContact', 'AddNote'),
      ...each(staff, 'QuoteForTraveller', 'CancelForTraveller', 'RefundBooking'),
      ...each(admins, 'GetSales', 'ExportLedger'),
    },
    'jetway.booking.v1.BookingDataService': {
      ExportBookings: [admins, { person: { user_id: cast.ownerId } }],
      ...each(authService, 'CheckErasure', 'ErasePerson'),
      ...each(admins, 'EraseBooking'),
    },
    'jetway.booking.v1.SavedTravellerService': {
      ListTravellers: [admins, { user_id: cast.ownerId }],
      ...each(members, 'SaveTraveller', 'ReplaceTraveller', 'RemoveTraveller'),
    },
    'jetway.booking.v1.ReviewService': {
      ...each(staff, 'ListCases', 'GetCase', 'GetBookingRecord', 'ActOnCase'),
    },
    'jetway.payment.v1.PaymentService': {
      ...each(bookingService, 'CheckAmount', 'StartCheckout', 'SyncPayment', 'ErasePayer'),
      ...each(
        bookingService,
        'CapturePayment',
        'ReleasePayment',
        'RefundPayment',
        'WithdrawRefund',
      ),
      // Other people's payments are left out, so the reply is empty.
      BatchGetPayments: [
        [U, F, 'OK', 'empty', 'OK', 'OK', F, 'OK', F],
        { booking_ids: [confirmedId] },
      ],
      ...each(bff, 'ReceiveWebhook'),
    },
  };
}
