import { randomUUID } from 'node:crypto';
import { PASSWORD } from '../support/api.js';
import { ADULT, CONTACT } from '../support/purchase.js';
import type { Cast } from './cast.js';

// Each row is the status for: nobody, a guest, the owner, another customer, an agent, an admin.
const anyone = (status: number) => Array(6).fill(status);
const signedIn = (status: number) => [401, ...Array(5).fill(status)];
const members = (status: number) => [401, 403, status, status, status, status];
const owner = (status: number) => [401, 403, status, 404, 404, 404];
const searcher = [401, 404, 200, 404, 404, 404];
const staff = (status: number) => [401, 403, 403, 403, status, status];
const admins = (status: number) => [401, 403, 403, 403, 403, status];

type Row = [
  statuses: number[],
  request?: { id?: string; changeId?: string; query?: object; body?: () => object },
];

/** What every route must answer to a well-formed request that is aimed at the owner's data. */
export function routeTable(cast: Cast): Record<string, Row> {
  const { confirmedId, pendingId, quote, choice } = cast;
  const newAccount = () => ({
    email: `${randomUUID()}@example.com`,
    password: PASSWORD,
    displayName: 'New',
  });
  const search = () => ({ origin: 'BOM', destination: 'DXB', date: cast.date });
  const booking = () => ({
    quoteId: quote.id,
    total: quote.total,
    contact: CONTACT,
    passengers: [ADULT],
  });
  const wrongChange = () => ({ currentPassword: 'not this one', newPassword: PASSWORD });
  const wrong = () => ({ password: 'not this one' });
  const code = () => ({ code: '123456' });
  const unknownAddress = () => ({ email: 'nobody@example.com' });
  const onBooking = (body?: object) => ({ id: confirmedId, body: () => body });
  const newDate = { slice: 0, date: cast.date };
  const unknownOffer = { offerId: 'x', due: quote.total };
  const unpaidChange = { id: confirmedId, changeId: cast.changeId };
  const user = { id: cast.bystanderId };
  const onCase = (body = {}) => ({ id: cast.caseId, body: () => ({ note: 'Seen.', ...body }) });
  return {
    'GET /healthz': [anyone(200)],
    'GET /readyz': [anyone(200)],
    'POST /auth/register': [anyone(201), { body: newAccount }],
    'POST /auth/login': [anyone(200), { body: () => cast.credentials }],
    'POST /auth/guest': [anyone(200)],
    'POST /auth/refresh': [anyone(401), { body: () => ({ refreshToken: 'unknown' }) }],
    'POST /auth/session': [anyone(200), { body: () => cast.credentials }],
    'POST /auth/session/register': [anyone(201), { body: newAccount }],
    'POST /auth/session/guest': [anyone(200)],
    'POST /auth/session/refresh': [anyone(401)],
    'GET /auth/me': [signedIn(200)],
    'POST /auth/logout': [signedIn(204)],
    'POST /auth/logout-all': [signedIn(204)],
    // The agent and the admin are demo users, whose password is fixed.
    'POST /auth/password/change': [[401, 403, 400, 400, 409, 409], { body: wrongChange }],
    'POST /auth/password/forgot': [anyone(204), { body: () => ({ email: 'a@example.com' }) }],
    'POST /auth/password/reset': [
      anyone(400),
      { body: () => ({ token: 'x', password: PASSWORD }) },
    ],
    'POST /auth/email/resend': [members(204)],
    'POST /auth/email/verify': [anyone(400), { body: () => ({ token: 'x' }) }],
    'POST /auth/name/change': [
      [401, 403, 204, 204, 409, 409],
      { body: () => ({ displayName: 'New' }) },
    ],
    'POST /auth/email/change': [
      members(400),
      { body: () => ({ email: 'a@example.com', ...wrong() }) },
    ],
    'POST /auth/email/confirm': [members(400), { body: () => ({ token: 'x' }) }],
    'POST /auth/mfa/enrol': [members(400), { body: wrong }],
    // Nobody here has a second factor.
    'POST /auth/mfa/confirm': [members(409), { body: code }],
    'POST /auth/mfa/verify': [members(409), { body: code }],
    'POST /auth/mfa/recovery-codes': [members(409), { body: code }],
    'POST /auth/mfa/disable': [members(409), { body: code }],
    'GET /api/account/export': [members(200)],
    'POST /api/account/erase': [members(400), { body: wrong }],
    'GET /api/account/travellers': [members(200)],
    'POST /api/account/travellers': [members(200), { body: () => ADULT }],
    'PUT /api/account/travellers/{id}': [owner(200), { id: cast.travellerId, body: () => ADULT }],
    'DELETE /api/account/travellers/{id}': [members(204), { id: cast.travellerId }],
    'GET /api/shop': [anyone(200)],
    'GET /auth/providers': [anyone(200)],
    'GET /auth/oidc/{provider}': [anyone(404)],
    'GET /auth/oidc/{provider}/callback': [anyone(404)],

    'GET /api/places': [anyone(200), { query: { q: 'dubai' } }],
    'POST /api/flights/search': [signedIn(200), { body: search }],
    'GET /api/flights/details': [searcher, { query: { key: choice.key } }],
    'GET /api/flights/events': [searcher, { query: { key: choice.key } }],

    'POST /api/quotes': [owner(201), { body: () => choice }],
    'GET /api/quotes/{id}': [owner(200), { id: quote.id }],
    'GET /api/quotes/{id}/extras': [owner(200), { id: quote.id }],
    'POST /api/bookings': [owner(201), { body: booking }],
    'GET /api/bookings': [members(200)],
    'GET /api/bookings/{id}': [owner(200), { id: confirmedId }],
    'GET /api/bookings/{id}/events': [owner(200), { id: confirmedId }],
    'GET /api/bookings/{id}/calendar.ics': [owner(200), { id: confirmedId }],
    'POST /api/bookings/{id}/payment': [owner(200), { id: pendingId }],
    'POST /api/bookings/{id}/payment/verify': [owner(200), { id: pendingId }],
    'POST /api/bookings/{id}/cancellation-quote': [owner(200), { id: confirmedId }],
    'POST /api/bookings/{id}/cancel': [owner(200), { id: cast.doomedId }],
    'POST /api/bookings/{id}/change-offers': [owner(200), onBooking(newDate)],
    'POST /api/bookings/{id}/changes': [owner(400), onBooking(unknownOffer)],
    'POST /api/bookings/{id}/changes/{changeId}/payment': [owner(200), unpaidChange],
    'POST /api/bookings/{id}/changes/{changeId}/cancel': [owner(200), unpaidChange],
    'POST /api/bookings/{id}/airline-change/accept': [owner(409), onBooking({ changeId: 'x' })],
    'POST /api/bookings/{id}/airline-change/decline': [owner(409), onBooking({ changeId: 'x' })],
    'GET /api/bookings/{id}/receipt': [owner(200), { id: confirmedId }],
    'POST /api/bookings/{id}/open': [[401, 403, 204, 400, 400, 400], onBooking({ token: 'x' })],
    'POST /api/trip-links': [
      anyone(204),
      { body: () => ({ reference: 'ABC123', ...unknownAddress() }) },
    ],
    'GET /api/pages/home': [signedIn(200)],
    'GET /api/pages/trips/{id}': [owner(200), { id: confirmedId }],
    'POST /webhooks/stripe': [anyone(400), { body: () => ({ id: 'unsigned' }) }],
    'POST /webhooks/duffel': [anyone(400), { body: () => ({ id: 'unsigned' }) }],
    'POST /webhooks/suppliers/{name}': [anyone(400), { body: () => ({ id: 'unsigned' }) }],

    'GET /api/admin/cases': [staff(200)],
    'GET /api/admin/cases/{id}': [staff(200), { id: cast.caseId }],
    'GET /api/admin/bookings/{id}': [staff(200), { id: confirmedId }],
    'GET /api/admin/bookings': [staff(200)],
    'POST /api/admin/bookings/{id}/resend': [staff(200), { id: confirmedId }],
    'POST /api/admin/bookings/{id}/contact': [staff(204), onBooking({ contact: CONTACT })],
    'POST /api/admin/bookings/{id}/notes': [staff(204), onBooking({ note: 'Seen.' })],
    'POST /api/admin/bookings/{id}/cancellation-quote': [staff(200), onBooking({})],
    'POST /api/admin/bookings/{id}/cancel': [staff(400), onBooking({})],
    'POST /api/admin/bookings/{id}/refunds': [
      staff(400),
      onBooking({ amount: quote.total, reason: ' ' }),
    ],
    'POST /api/admin/bookings/{id}/change-offers': [staff(200), onBooking(newDate)],
    'POST /api/admin/bookings/{id}/changes': [staff(400), onBooking(unknownOffer)],
    'POST /api/admin/bookings/{id}/airline-change/accept': [
      staff(409),
      onBooking({ changeId: 'x' }),
    ],
    'POST /api/admin/bookings/{id}/erase': [admins(409), onBooking()],
    'POST /api/admin/personal-data/export': [admins(200), { body: unknownAddress }],
    'POST /api/admin/personal-data/erase': [admins(200), { body: unknownAddress }],
    'GET /api/admin/sales': [admins(200)],
    'GET /api/admin/sales.csv': [admins(200)],
    // The case is a dispute, which allows none of the next four.
    'POST /api/admin/cases/{id}/retry': [staff(409), onCase()],
    'POST /api/admin/cases/{id}/attach-order': [staff(409), onCase({ orderId: 'ord_1' })],
    'POST /api/admin/cases/{id}/release': [staff(409), onCase()],
    'POST /api/admin/cases/{id}/refund': [staff(409), onCase({ amount: quote.total })],
    'POST /api/admin/cases/{id}/resolve': [staff(200), onCase()],

    'GET /api/admin/users': [admins(200)],
    'GET /api/admin/users/{id}': [admins(200), user],
    'GET /api/admin/users/{id}/audit': [admins(200), user],
    'PUT /api/admin/users/{id}/roles/{role}': [admins(200), user],
    'DELETE /api/admin/users/{id}/roles/{role}': [admins(200), user],
    'POST /api/admin/users/{id}/correct': [
      admins(200),
      { ...user, body: () => ({ displayName: 'New' }) },
    ],
    'POST /api/admin/users/{id}/reset-mfa': [admins(200), user],
    'POST /api/admin/users/{id}/disable': [admins(200), user],
    'POST /api/admin/users/{id}/enable': [admins(200), user],
  };
}
