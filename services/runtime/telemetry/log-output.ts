import { destination, type DestinationStream } from 'pino';

export type LogFormat = 'json' | 'pretty';

const FLUSH_MS = 50;
const FLUSH_CHARS = 32_768;

/**
 * Joins the lines of a moment into one write, since a system call for each would be a
 * good part of a cached request's cost. Nothing is dropped: a reader that falls behind slows us.
 */
export function batched(output: DestinationStream): DestinationStream & { flush: () => void } {
  let pending = '';
  let timer: NodeJS.Timeout | undefined;
  function flush(): void {
    const text = pending;
    pending = '';
    clearTimeout(timer);
    timer = undefined;
    if (text) output.write(text);
  }
  return {
    flush,
    write(line) {
      pending += line;
      if (pending.length >= FLUSH_CHARS) flush();
      else timer ??= setTimeout(flush, FLUSH_MS).unref();
    },
  };
}

async function readable(): Promise<DestinationStream> {
  const { prettyFactory } = await import('pino-pretty');
  const prettify = prettyFactory({
    colorize: process.stdout.isTTY && !process.env.NO_COLOR,
    messageKey: 'message',
    timestampKey: 'timestamp',
    translateTime: 'SYS:HH:MM:ss.l',
    messageFormat: '[{service}] {message}',
    ignore: 'service,env,spanId',
    singleLine: true,
  });
  return { write: (line) => void process.stdout.write(prettify(line)) };
}

/** Standard output: readable on a terminal and JSON elsewhere, unless `format` says which. */
export async function openLogOutput(format: LogFormat | undefined): Promise<DestinationStream> {
  if (format ? format === 'pretty' : process.stdout.isTTY) return readable();
  const output = batched(destination({ sync: true }));
  process.on('exit', output.flush);
  return output;
}
