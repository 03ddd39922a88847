import type { CallContext, CallOrigin } from './call-context.js';

const TRACEPARENT = /^00-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}$/;
const TRACE_ID = /^(?!0{32})[\da-f]{32}$/i;
const REQUEST_ID = /^[\w.:@=+/-]{1,128}$/;

export function formatTraceparent({ traceId, spanId }: CallContext): string {
  return `00-${traceId}-${spanId}-01`;
}

/** The ids in a caller's headers or metadata. Malformed ones are left out, so new ones are made. */
export function readOrigin(header: (name: string) => unknown): CallOrigin {
  const match = (name: string, pattern: RegExp): RegExpExecArray | null => {
    const value = header(name);
    return typeof value === 'string' ? pattern.exec(value) : null;
  };
  return {
    requestId: match('x-request-id', REQUEST_ID)?.[0],
    traceId:
      match('traceparent', TRACEPARENT)?.[1] ?? match('x-trace-id', TRACE_ID)?.[0].toLowerCase(),
  };
}
