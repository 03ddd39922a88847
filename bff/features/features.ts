import type { Routes } from '../edge/edge.js';
import { accountRoutes } from './auth/account-routes.js';
import { providerRoutes } from './auth/provider-routes.js';
import { sessionRoutes } from './auth/session-routes.js';
import { tokenRoutes } from './auth/token-routes.js';
import { deskRoutes } from './back-office/desk-routes.js';
import { salesRoutes } from './back-office/sales-routes.js';
import { bookingRoutes } from './bookings/booking-routes.js';
import { cancellationRoutes } from './bookings/cancellation-routes.js';
import { checkoutRoutes } from './bookings/checkout-routes.js';
import { quoteRoutes } from './bookings/quote-routes.js';
import { supplierWebhooks } from './bookings/supplier-webhooks.js';
import { tripLinkRoutes } from './bookings/trip-link-routes.js';
import { changeRoutes } from './changes/routes.js';
import { extrasRoute } from './extras/route.js';
import { flightRoutes } from './flights/routes.js';
import { homePage } from './pages/home-page.js';
import { tripPage } from './pages/trip-page.js';
import { stripeWebhook } from './payments/stripe-webhook.js';
import { personalDataRoutes } from './personal-data/routes.js';
import { placeRoutes } from './places/routes.js';
import { reviewRoutes } from './review/routes.js';
import { travellerRoutes } from './travellers/routes.js';
import { userRoutes } from './users/routes.js';

/** Each adds its routes, behind identity and limits. */
export const FEATURES: Routes[] = [
  sessionRoutes,
  accountRoutes,
  providerRoutes,
  userRoutes,
  tokenRoutes,
  placeRoutes,
  flightRoutes,
  quoteRoutes,
  extrasRoute,
  checkoutRoutes,
  bookingRoutes,
  cancellationRoutes,
  changeRoutes,
  tripLinkRoutes,
  reviewRoutes,
  deskRoutes,
  salesRoutes,
  personalDataRoutes,
  travellerRoutes,
  supplierWebhooks,
  stripeWebhook,
  homePage,
  tripPage,
];
