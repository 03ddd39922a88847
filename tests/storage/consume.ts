import { onTestFinished } from 'vitest';
import type { ConsumeOptions, EventBus } from '../../services/runtime/events/event-bus.js';

export const STREAM = 'events:payment';

/** Consumes for the length of the current test, and lists every delivery as text. */
export function consume(events: EventBus, group: string, options: Partial<ConsumeOptions> = {}) {
  const seen: string[] = [];
  const consumer = events.consume({
    stream: STREAM,
    group,
    ...options,
    async handle(event) {
      seen.push(event.toString());
      await options.handle?.(event);
    },
  });
  onTestFinished(() => consumer.stop());
  return { seen, stop: () => consumer.stop() };
}

export async function publish(events: EventBus, ...texts: string[]) {
  for (const text of texts) await events.publish(STREAM, Buffer.from(text));
}
