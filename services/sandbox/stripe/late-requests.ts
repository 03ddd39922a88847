import { Refusal } from '../answer.js';
import { ENDPOINTS } from './endpoints.js';
import type { Stripe } from './stripe.js';

/** A request that was answered with an error, and that Stripe's engineers carry out afterwards. */
export interface LateRequest {
  id: string;
  url: string;
  objectId: string;
  params: object;
  dueAt: number;
}

export function carryOut(stripe: Stripe, { id, url, objectId, params }: LateRequest): void {
  stripe.lateRequests.remove(id);
  const endpoint = ENDPOINTS.find((each) => each.method === 'POST' && each.url === url);
  try {
    endpoint?.act(stripe, objectId, params);
  } catch (error) {
    // What is no longer possible is dropped.
    if (!(error instanceof Refusal)) throw error;
  }
}
