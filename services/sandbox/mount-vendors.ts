import type { FastifyInstance } from 'fastify';
import { controlRoutes } from './controls/control-routes.js';
import type { Vendors } from './controls/ledger.js';
import { openDuffel, settleDuffel } from './duffel/duffel.js';
import { duffelRoutes } from './duffel/duffel-routes.js';
import { Mailbox } from './mailbox.js';
import type { Sandbox } from './sandbox.js';
import { cardPageRoutes } from './stripe/card-page-routes.js';
import { openStripe, settleStripe } from './stripe/stripe.js';
import { stripeRoutes } from './stripe/stripe-routes.js';

export interface MountedVendors extends Vendors {
  /** Makes every change that time has brought. */
  catchUp: () => void;
}

/** Gives `app` the vendors' routes. It opens no socket and no timer, so the simulation runs it too. */
export function mountVendors(
  app: FastifyInstance,
  sandbox: Sandbox,
  closing: AbortSignal,
): MountedVendors {
  const { options } = sandbox;
  const duffel = openDuffel(sandbox);
  const stripe = openStripe(sandbox);
  const mailbox = new Mailbox(sandbox);

  function catchUp(): void {
    settleDuffel(duffel);
    settleStripe(stripe);
  }

  // Also before each call, so that it sees the effects of a clock that has just been moved.
  app.addHook('preHandler', (_request, _reply, done) => {
    catchUp();
    done();
  });
  app.addHook('onError', (_request, _reply, err, done) => {
    const isBug = !('answer' in err) && (err.statusCode ?? 500) >= 500 && !closing.aborted;
    if (isBug) options.log.error({ err }, 'sandbox call failed');
    done();
  });
  app.get('/healthz', () => ({ status: 'ok' }));
  const duffelApi = duffelRoutes(duffel);
  for (const prefix of ['/air', '/places']) app.register(duffelApi, { prefix });
  app.register(stripeRoutes(stripe), { prefix: '/v1' });
  app.register(cardPageRoutes(stripe));
  if (options.exposeControls) app.register(controlRoutes({ duffel, stripe, mailbox }));
  return { duffel, stripe, mailbox, catchUp };
}
