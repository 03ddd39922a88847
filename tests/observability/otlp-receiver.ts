import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface ReceivedSpan {
  service: string;
  name: string;
  kind: string;
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  isError: boolean;
  attributes: Record<string, unknown>;
  links: { traceId: string; spanId: string }[];
}

type Json = ReturnType<typeof JSON.parse>;

const KINDS = ['UNSPECIFIED', 'INTERNAL', 'SERVER', 'CLIENT', 'PRODUCER', 'CONSUMER'];

const toObject = (pairs: Json[]) =>
  Object.fromEntries(pairs.map(({ key, value }) => [key, Object.values(value)[0]]));

function spansIn(json: string): ReceivedSpan[] {
  return JSON.parse(json).resourceSpans.flatMap(({ resource, scopeSpans }: Json) =>
    scopeSpans
      .flatMap(({ spans }: Json) => spans)
      .map((span: Json) => ({
        ...span,
        service: toObject(resource.attributes)['service.name'],
        kind: KINDS[span.kind],
        isError: span.status.code === 2,
        attributes: toObject(span.attributes),
      })),
  );
}

/** Takes OTLP over HTTP on loopback. It keeps every body, and reads those that are JSON. */
export async function startOtlpReceiver() {
  const posts: { url?: string; headers: IncomingHttpHeaders; body: Buffer }[] = [];
  const spans: ReceivedSpan[] = [];
  const server = createServer(async (request, response) => {
    const { url, headers } = request;
    const body = await buffer(request);
    posts.push({ url, headers, body });
    if (headers['content-type'] === 'application/json') spans.push(...spansIn(body.toString()));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, posts, spans, close: () => void server.close().closeAllConnections() };
}
