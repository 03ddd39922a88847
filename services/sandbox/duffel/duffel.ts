import { LRUCache } from 'lru-cache';
import type { Sandbox } from '../sandbox.js';
import { forEachDue } from '../store.js';
import { decidePendingChange } from './order-changes.js';
import { decidePendingOrder } from './orders.js';
import type { Duffel } from './state.js';

export function openDuffel(sandbox: Sandbox): Duffel {
  const { store } = sandbox;
  return {
    ...sandbox,
    searches: store.collection('search'),
    counters: store.collection('counter'),
    orders: store.collection('order'),
    pendingOrders: store.collection('pending order'),
    cancellations: store.collection('cancellation'),
    takenSeats: store.collection('taken seat'),
    changeRequests: store.collection('change request'),
    changeOffers: store.collection('change offer'),
    changedOrders: store.collection('changed order'),
    plans: new LRUCache({ maxSize: 20_000, sizeCalculation: (fares) => fares.length + 100 }),
  };
}

export function settleDuffel(duffel: Duffel): void {
  const { store, searches, pendingOrders, changeOffers } = duffel;
  const now = duffel.clock.now();
  forEachDue(store, pendingOrders, now, (pending) => decidePendingOrder(duffel, pending));
  forEachDue(store, changeOffers, now, (offer) => decidePendingChange(duffel, offer));
  forEachDue(store, searches, now, ({ id }) => searches.remove(id));
}
