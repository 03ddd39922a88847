import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { backOff } from './back-off.js';
import { isProblem } from './problem-error.js';

export interface ServerEvent<Data> {
  event: string;
  data: Data;
}

type Open = (signal: AbortSignal, lastEventId?: string) => Promise<ReadableStream<Uint8Array>>;

/** Three missed heartbeats: the connection has died without saying so. */
const SILENCE_MS = 16_000;

async function* readOnce(
  open: Open,
  lastEventId: string | undefined,
  signal: AbortSignal | undefined,
): AsyncGenerator<EventSourceMessage> {
  const connection = new AbortController();
  const close = (): void => connection.abort();
  async function unlessSilent<Result>(work: Promise<Result>): Promise<Result> {
    const timer = setTimeout(close, SILENCE_MS);
    return work.finally(() => clearTimeout(timer));
  }

  const messages: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (message) => messages.push(message) });
  const decoder = new TextDecoder();
  signal?.addEventListener('abort', close);
  try {
    const reader = (await unlessSilent(open(connection.signal, lastEventId))).getReader();
    for (;;) {
      const chunk = await unlessSilent(reader.read()).catch(() => undefined);
      if (!chunk || chunk.done) return;
      parser.feed(decoder.decode(chunk.value, { stream: true }));
      yield* messages.splice(0);
    }
  } catch (error) {
    if (!connection.signal.aborted) throw error;
  } finally {
    signal?.removeEventListener('abort', close);
    close();
  }
}

/** Reopens the stream whenever it ends, until a `complete` event, an abort or a lasting refusal. */
export async function* eventStream<Data>(
  open: Open,
  signal?: AbortSignal,
): AsyncGenerator<ServerEvent<Data>, void> {
  let lastEventId: string | undefined;
  for (let failures = 0; !signal?.aborted; failures++) {
    let retryAfterMs = 0;
    try {
      for await (const { event = 'message', id, data } of readOnce(open, lastEventId, signal)) {
        failures = 0;
        lastEventId = id ?? lastEventId;
        yield { event, data: JSON.parse(data) as Data };
        if (event === 'complete') return;
      }
    } catch (error) {
      if (!isProblem(error, 'UNAVAILABLE', 'DEADLINE_EXCEEDED', 'RATE_LIMITED')) throw error;
      retryAfterMs = error.retryAfterMs;
    }
    await backOff(failures, retryAfterMs, signal);
  }
}
