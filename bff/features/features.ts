import type { Edge } from '../edge/edge.js';
import { tokenRoutes } from './auth/token-routes.js';
import { homePage } from './pages/home-page.js';
import { tripPage } from './pages/trip-page.js';
import { stripeWebhook } from './payments/stripe-webhook.js';

/** Each adds its routes, behind identity and limits. */
export const FEATURES: ((edge: Edge) => void | Promise<void>)[] = [
  tokenRoutes,
  stripeWebhook,
  homePage,
  tripPage,
];
