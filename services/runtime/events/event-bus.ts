export const EVENT_STREAMS = ['events:payment', 'events:booking'] as const;

export type EventStream = (typeof EVENT_STREAMS)[number];

export interface ConsumeOptions {
  stream: EventStream;
  /** Every group gets every event. Consumers in one group share them. */
  group: string;
  /** Gets a `jetway.events.v1.Event`, perhaps twice or out of order. To throw means "again later". */
  handle(event: Buffer): Promise<void>;
  /** For one event; 3 s unless given. An unfinished event is offered again after 1.5 times this. */
  budgetMs?: number;
  /** Deliveries before the event becomes a dead letter; 10 unless given. */
  maxAttempts?: number;
}

export interface EventConsumer {
  /** Takes no more events, and waits for those in hand. */
  stop(): Promise<void>;
}

export interface DeadLetter {
  id: string;
  /** The group that could not handle it. */
  group: string;
  event: Buffer;
  /** The code of the last error. */
  reason: string;
}

/**
 * Carries events between services, at least once. Services publish through the outbox.
 *
 * @example
 * const consumer = events.consume({
 *   stream: 'events:payment', group: 'booking', handle: (bytes) => onPayment(Event.decode(bytes)),
 * });
 */
export interface EventBus {
  publish(stream: EventStream, event: Uint8Array): Promise<void>;
  /** Starts at once, and outlasts any outage. A new group begins with the oldest event kept. */
  consume(options: ConsumeOptions): EventConsumer;
  /** The oldest 1,000, oldest first. */
  deadLetters(stream: EventStream): Promise<DeadLetter[]>;
  /** Moves a dead letter back to the end of its stream. False if there is none with this id. */
  replay(stream: EventStream, deadLetterId: string): Promise<boolean>;
}

export const DEAD_LETTERS_LISTED = 1000;
