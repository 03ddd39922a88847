import type { Edge } from '../edge/edge.js';
import { accountRoutes } from './auth/account-routes.js';
import { providerRoutes } from './auth/provider-routes.js';
import { sessionRoutes } from './auth/session-routes.js';
import { tokenRoutes } from './auth/token-routes.js';
import { homePage } from './pages/home-page.js';
import { tripPage } from './pages/trip-page.js';
import { stripeWebhook } from './payments/stripe-webhook.js';
import { userRoutes } from './users/user-routes.js';

/** Each adds its routes, behind identity and limits. */
export const FEATURES: ((edge: Edge) => void | Promise<void>)[] = [
  sessionRoutes,
  accountRoutes,
  providerRoutes,
  userRoutes,
  tokenRoutes,
  stripeWebhook,
  homePage,
  tripPage,
];
