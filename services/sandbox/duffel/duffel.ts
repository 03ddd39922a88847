import { LRUCache } from 'lru-cache';
import type { Sandbox } from '../sandbox.js';
import type { Fare } from '../schedule/plan-fares.js';
import { type Collection, forEachDue } from '../store.js';
import type { Cancellation } from './cancellations.js';
import { decidePendingOrder, type Order, type PendingOrder } from './orders.js';
import type { Search } from './searches.js';

export interface Duffel extends Sandbox {
  searches: Collection<Search>;
  counters: Collection<{ id: string; count: number }>;
  orders: Collection<Order>;
  pendingOrders: Collection<PendingOrder>;
  cancellations: Collection<Cancellation>;
  /** The fares of recent searches. Any other search's are worked out again when asked for. */
  plans: LRUCache<string, Fare[]>;
}

export function openDuffel(sandbox: Sandbox): Duffel {
  const { store } = sandbox;
  return {
    ...sandbox,
    searches: store.collection('search'),
    counters: store.collection('counter'),
    orders: store.collection('order'),
    pendingOrders: store.collection('pending order'),
    cancellations: store.collection('cancellation'),
    plans: new LRUCache({ maxSize: 20_000, sizeCalculation: (fares) => fares.length + 100 }),
  };
}

export function settleDuffel(duffel: Duffel): void {
  const { store, searches, pendingOrders } = duffel;
  const now = duffel.clock.now();
  forEachDue(store, pendingOrders, now, (pending) => decidePendingOrder(duffel, pending));
  forEachDue(store, searches, now, ({ id }) => searches.remove(id));
}
