import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Span } from '@opentelemetry/api';
import { AppError } from './kernel/errors.js';
import { randomHex } from './telemetry/random-hex.js';

/** What travels with a piece of work, from the HTTP request or job down to the last outside call. */
export interface CallContext {
  readonly requestId: string;
  readonly traceId: string;
  readonly spanId: string;
  /** The part that does the work, and its span if it is traced. */
  readonly service?: string;
  readonly span?: Span;
  /** On the `performance.now()` scale, so that a change of wall time cannot move it. */
  readonly deadlineAt: number;
  /** Aborts with an AppError: DEADLINE_EXCEEDED, or CANCELLED when the caller has gone. */
  readonly signal: AbortSignal;
  /** Added to every log line of this work, such as `userId` and `bookingId`. */
  readonly logFields: Record<string, string>;
  /** Present when someone wants to know how each outgoing call went. */
  readonly timings?: Timing[];
}

export interface Timing {
  name: string;
  durationMs: number;
  /** `OK`, or an error code. */
  outcome: string;
}

export type CallOrigin = Partial<
  Pick<CallContext, 'requestId' | 'traceId' | 'spanId' | 'service' | 'span'>
>;

/** A context that its owner must close. Timer and signal cost nothing until someone asks. */
export class Call implements CallContext {
  readonly requestId: string;
  readonly traceId: string;
  readonly spanId: string;
  readonly service?: string;
  readonly span?: Span;
  readonly deadlineAt: number;
  readonly logFields: Record<string, string> = {};
  timings?: Timing[];
  #controller: AbortController | undefined;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(budgetMs: number, origin: CallOrigin = {}) {
    this.requestId = origin.requestId ?? randomUUID();
    this.traceId = origin.traceId ?? randomHex(32);
    this.spanId = origin.spanId ?? randomHex(16);
    this.service = origin.service;
    this.span = origin.span;
    this.deadlineAt = performance.now() + budgetMs;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (!this.#closed) {
        const leftMs = this.deadlineAt - performance.now();
        if (leftMs <= 0) this.abort(deadlineExceeded());
        else this.#timer = setTimeout(() => this.abort(deadlineExceeded()), leftMs).unref();
      }
    }
    return this.#controller.signal;
  }

  abort(reason: AppError): void {
    this.close();
    (this.#controller ??= new AbortController()).abort(reason);
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
  }

  /** Makes this the current context for `work` and everything that it starts. */
  enter<T>(work: () => T): T {
    return storage.run(this, work);
  }
}

const storage = new AsyncLocalStorage<CallContext>();

export function currentCall(): CallContext | undefined {
  return storage.getStore();
}

export function deadlineExceeded(): AppError {
  return new AppError('DEADLINE_EXCEEDED', 'The request ran out of time.');
}

export function callerGone(): AppError {
  return new AppError('CANCELLED', 'The caller went away.');
}

/** What is left of the current budget; Infinity outside any call. */
export function remainingMs(): number {
  return (currentCall()?.deadlineAt ?? Infinity) - performance.now();
}

/** Names something on every later log line of the current call. */
export function addLogFields(fields: Record<string, string>): void {
  Object.assign(currentCall()?.logFields ?? {}, fields);
}

/**
 * Runs `work` under its own deadline, untouched by the end of the request that began it: for jobs,
 * shared searches and other durable work. It keeps the current ids unless `origin` gives others.
 */
export async function detached<T>(
  budgetMs: number,
  work: () => Promise<T>,
  origin: CallOrigin | undefined = currentCall(),
): Promise<T> {
  const call = new Call(budgetMs, origin);
  Object.assign(call.logFields, origin === currentCall() ? currentCall()?.logFields : undefined);
  try {
    return await call.enter(work);
  } finally {
    call.close();
  }
}

/** Runs `work` with at most `budgetMs` of the current budget. It ends when the current call does. */
export async function withBudget<T>(
  budgetMs: number,
  work: () => Promise<T>,
  origin: CallOrigin | undefined = currentCall(),
): Promise<T> {
  const parent = currentCall();
  parent?.signal.throwIfAborted();
  const call = new Call(Math.min(budgetMs, remainingMs()), origin);
  Object.assign(call.logFields, parent?.logFields);
  call.timings = parent?.timings;
  const follow = (): void => call.abort(parent?.signal.reason as AppError);
  parent?.signal.addEventListener('abort', follow);
  try {
    return await call.enter(work);
  } finally {
    parent?.signal.removeEventListener('abort', follow);
    call.close();
  }
}

/** Waits for `promise` only as long as the current call lives. The work behind it goes on. */
export function untilAborted<T>(promise: Promise<T>): Promise<T> {
  const signal = currentCall()?.signal;
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason as AppError);
    if (signal.aborted) giveUp();
    else signal.addEventListener('abort', giveUp);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}
