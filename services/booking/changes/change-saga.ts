import { type Change, unsettledChangeOf } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { isUnsettled } from '../model/status.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { purchase, type Stage } from '../ticketing/saga.js';
import { captureChange, completeChange, reviewUncapturedChange } from './capture-change.js';
import { confirmChange, paidAt, type PricedChange, priceChange } from './confirm-change.js';
import { lookUpChange, reviewUnknownChange } from './look-up-change.js';
import { changeOf, failChange } from './move-change.js';

function stageOf(change: Change): Stage | undefined {
  const { status, attempt, made } = change;
  if (!isUnsettled(status)) return undefined;
  if (made) return { next: 'capture', since: made.at };
  return attempt
    ? { next: 'lookUp', since: attempt.startedAt }
    : { next: 'price', since: paidAt(change) };
}

/** The `change` job: the purchase saga, with the steps of a change. */
export async function buyChange(ports: Ports, run: Run): NextRun {
  const change = unsettledChangeOf(run.booking);
  if (!change) return undefined;
  return purchase<PricedChange>(ports, run, {
    stageOf: (booking) => stageOf(changeOf(booking, change.id)),
    price: () => priceChange(ports, run, change),
    order: (priced) => confirmChange(ports, run, change, priced),
    lookUp: () => lookUpChange(ports, run, change),
    capture: (booking) => captureChange(ports, run, booking, changeOf(booking, change.id)),
  });
}

/** For a `change` job that keeps failing past its deadline. */
export function reviewStuckChange(draft: Draft, note: string | undefined): void {
  const change = unsettledChangeOf(draft.booking);
  if (change?.status !== 'TICKETING') return;
  if (change.made) reviewUncapturedChange(draft, change, note);
  else if (change.attempt) reviewUnknownChange(draft, change);
  else failChange(draft, change, 'SUPPLIER_UNAVAILABLE', 'ticketing_broken');
}

/** An agent ends the wait: a change that is not known to be made fails, and one that is goes unpaid. */
export function releaseChange(draft: Draft, id: string): void {
  const change = changeOf(draft.booking, id);
  if (change.made) completeChange(draft, change, 'written_off');
  else failChange(draft, change, 'SUPPLIER_UNAVAILABLE', 'released');
}
