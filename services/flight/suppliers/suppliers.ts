import type { Runtime } from '../../common/runtime.js';
import { supplierOf, type SupplierWebhook, type WebhookHint } from '../../common/suppliers.js';
import { detached, untilAborted } from '../../runtime/context/call-context.js';
import { AppError, invalidField, StartupError } from '../../runtime/kernel/errors.js';
import type { NotBought } from '../model/order.js';
import { ID } from './answers.js';
import { CheckedSupplier } from './checked-supplier.js';
import { UNAVAILABLE_MESSAGE } from './shape.js';
import type { Supplier, SupplierContext } from './supplier.js';

/** A supplier that hangs must not keep the process from stopping. */
const STOP_MS = 5000;

/** The outcome of a purchase whose supplier is not in the config. */
export const NO_SUPPLIER: NotBought = { outcome: 'notAttempted', reason: 'unknown_supplier' };

/** The suppliers of this process, in the order of the config. */
export interface Suppliers {
  all: CheckedSupplier[];
  find: (name: string) => CheckedSupplier | undefined;
  readWebhook: (name: string, webhook: SupplierWebhook) => Promise<WebhookHint | undefined>;
  /** For a stored offer or order. A missing supplier counts as down, because it may be put back. */
  of(named: { supplier?: string }): CheckedSupplier;
}

/** Real tickets must not go for test money or to demo users, nor test tickets for real money. */
function checkModes(all: CheckedSupplier[], { settings, parts }: SupplierContext): void {
  const [live, test] = [true, false].map((mode) => all.find(({ isLive }) => isLive === mode)?.name);
  if (live && test) {
    throw new StartupError(
      `The supplier ${live} is live and ${test} is not. All must be live, or none.`,
    );
  }
  if (live && !settings.production) {
    throw new StartupError(`The supplier ${live} is live, so set NODE_ENV=production.`);
  }
  const knowsStripe = parts.includes('payment') || settings.stripe.mode !== 'sandbox';
  if (knowsStripe && (settings.stripe.mode === 'live') !== Boolean(live)) {
    throw new StartupError(
      `The supplier ${live ?? test ?? ''} and STRIPE_SECRET_KEY must both be live, or neither.`,
    );
  }
}

export async function openSuppliers(
  suppliers: Supplier[],
  context: SupplierContext,
  onClose: Runtime['onClose'],
): Promise<Suppliers> {
  const { log, parts } = context;
  const all: CheckedSupplier[] = [];
  for (const supplier of suppliers) {
    try {
      await supplier.start?.(context);
      onClose(() => detached(STOP_MS, () => untilAborted(Promise.resolve(supplier.stop?.()))));
      all.push(new CheckedSupplier(supplier, log));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new StartupError(`The supplier ${supplier.name} did not start: ${reason}`, { cause });
    }
  }
  // A process without the flight service need not hold the keys that tell whether they are live.
  if (parts.includes('flight')) checkModes(all, context);
  const find: Suppliers['find'] = (name) => all.find((supplier) => supplier.name === name);
  return {
    all,
    find,
    async readWebhook(name, webhook) {
      const supplier = find(name);
      if (!supplier) throw new AppError('NOT_FOUND', 'There is no such supplier.');
      return supplier.readWebhook(webhook);
    },
    of(named) {
      const supplier = find(supplierOf(named));
      if (supplier) return supplier;
      log.error(
        { supplier: supplierOf(named) },
        'a supplier that is still needed is not in the config',
      );
      throw new AppError('UNAVAILABLE', UNAVAILABLE_MESSAGE);
    },
  };
}

/** An id on its way to a supplier. */
export function supplierId(value: string, path: string): string {
  if (ID.test(value)) return value;
  throw invalidField(path, 'Must be an id of 1 to 200 printable ASCII characters, with no space.');
}
