import { type DestinationStream, type Logger, pino } from 'pino';
import { currentCall } from './call-context.js';
import { AppError } from './kernel/errors.js';

export type Log = Logger;

export interface LogOptions {
  level: string;
  env: string;
  destination?: DestinationStream;
}

interface LoggedError {
  type: string;
  code?: string;
  message?: string;
  stack?: string;
  cause?: LoggedError;
}

/**
 * Drivers and suppliers quote their input in messages: a duplicate e-mail, a refused name. So only
 * our own messages and JavaScript's are logged; other errors leave their type, code and frames.
 */
function describeError(error: unknown): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error };
  const isOurs = error instanceof AppError && error.fields.length === 0;
  const isSafe = isOurs || error instanceof TypeError || error instanceof RangeError;
  return {
    type: error.constructor.name,
    code: 'code' in error ? String(error.code) : undefined,
    message: isSafe ? error.message : undefined,
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
    cause: error.cause === undefined ? undefined : describeError(error.cause),
  };
}

function callFields(): object {
  const call = currentCall();
  if (!call) return {};
  const { requestId, traceId, spanId, logFields } = call;
  return { requestId, traceId, spanId, ...logFields };
}

/**
 * The root log. Each part takes `log.child({ service })`; errors go under the key `err`.
 *
 * @example log.info({ bookingId }, 'booking confirmed');
 */
export function createLog({ level, env, destination }: LogOptions): Log {
  return pino(
    {
      level,
      base: { env },
      messageKey: 'message',
      timestamp: () => `,"timestamp":"${new Date().toISOString()}"`,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      mixin: callFields,
    },
    destination,
  );
}
