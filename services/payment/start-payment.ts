import { PaymentServiceDefinition } from '../../proto/gen/jetway/payment/v1/payment.js';
import { randomId } from '../runtime/kernel/ids.js';
import { openServiceDatabase } from '../runtime/open-service-database.js';
import { implement } from '../runtime/rpc/handlers.js';
import { serve } from '../runtime/rpc/server.js';
import type { Runtime } from '../runtime/runtime.js';
import { assemblePayment } from './assemble-payment.js';
import { migrations } from './infrastructure/migrations.js';
import { createStripeClient } from './infrastructure/stripe-client.js';
import { stripeGateway } from './infrastructure/stripe-gateway.js';
import type { PaymentTables } from './infrastructure/tables.js';

export async function startPayment(runtime: Runtime): Promise<void> {
  const { settings, shared, clock, log } = runtime;
  const database = await openServiceDatabase<PaymentTables>(runtime, 'payment', migrations);
  const stripe = createStripeClient(settings.stripe, log);
  runtime.onClose(() => stripe.close());
  const gateway = stripeGateway(stripe, settings.stripe.webhookSecret);
  const { events } = shared;
  const isLive = settings.stripe.mode === 'live';
  const needs = { database, gateway, isLive, events, clock, newId: randomId, log };
  const { handlers, worker } = assemblePayment(needs);
  worker.start();
  runtime.onClose(() => worker.stop());
  await serve(runtime, [implement(PaymentServiceDefinition, handlers)], {
    checkReady: () => database.ping(),
  });
}
