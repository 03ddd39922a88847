import { afterEach, expect, test } from 'vitest';
import { runJetway } from '../support/command.js';
import { type ObservedJetway, startObservedJetway } from './observed-jetway.js';

let jetway: ObservedJetway | undefined;
afterEach(async () => {
  await jetway?.close();
  jetway = undefined;
});

const traceparent = (traceId: string, flags: string) => ({
  traceparent: `00-${traceId}-${'1'.repeat(16)}-${flags}`,
});

test('sends protobuf by default, samples as told, and flushes when it stops', async () => {
  jetway = await startObservedJetway({
    OTEL_EXPORTER_OTLP_PROTOCOL: undefined,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-team=blue',
    OTEL_RESOURCE_ATTRIBUTES: 'cloud.region=far-north',
    OTEL_BSP_SCHEDULE_DELAY: '600000',
    OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
    OTEL_TRACES_SAMPLER_ARG: '0',
  });
  const [kept, declined, unlucky] = ['a1', 'b2', 'c3'].map((pair) => pair.repeat(16));
  for (const headers of [traceparent(kept!, '01'), traceparent(declined!, '00')]) {
    await jetway.api.post('/auth/guest', undefined, headers);
  }
  await jetway.api.post('/auth/guest', undefined, { 'x-trace-id': unlucky! });
  expect(jetway.receiver.posts).toEqual([]);
  expect(await jetway.command.stop()).toBe(0);

  const headers = { 'content-type': 'application/x-protobuf', 'x-team': 'blue' };
  expect(jetway.receiver.posts).toMatchObject([{ url: '/v1/traces', headers }]);
  const { body } = jetway.receiver.posts[0]!;
  expect([kept, declined, unlucky].filter((id) => body.includes(id!, 'hex'))).toEqual([kept]);
  for (const text of ['far-north', 'jetway-auth', 'sqlite insert']) {
    expect(body.toString()).toContain(text);
  }
  const unsampled = jetway.lines().filter(({ traceId }) => traceId === unlucky);
  expect(new Set(unsampled.map(({ service }) => service))).toEqual(new Set(['bff', 'auth']));
});

test('a collector that has gone costs a warning, and no request', async () => {
  jetway = await startObservedJetway({ OTEL_EXPORTER_OTLP_TIMEOUT: '200' });
  jetway.receiver.close();
  expect((await jetway.api.post('/auth/guest')).body).toHaveProperty('accessToken');
  await expect.poll(jetway.command.output).toContain('could not be exported');
  expect(await jetway.command.stop()).toBe(0);
});

test('with nothing turned on, no telemetry library loads, and lines still have a trace id', async () => {
  const listLoaded = `import { createRequire } from 'node:module';
    process.on('exit', () => console.log(Object.keys(createRequire('/').cache).join('\\n')));`;
  jetway = await startObservedJetway({
    OTEL_EXPORTER_OTLP_ENDPOINT: undefined,
    METRICS_PORT: undefined,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(listLoaded)}`,
  });
  await jetway.api.post('/auth/guest');
  await jetway.command.stop();
  expect(jetway.command.output()).toContain('node_modules/pino/');
  expect(jetway.command.output()).not.toMatch(/@opentelemetry|prom-client|pino-pretty/);
  const request = jetway.lines().find(({ message }) => message === 'request');
  expect(request.traceId).toMatch(/^[\da-f]{32}$/);
});

test('settings that cannot work are named, all at once', async () => {
  const { code, output } = await runJetway(['up'], {
    OTEL_EXPORTER_OTLP_ENDPOINT: 'http://127.0.0.1:1',
    OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc',
    METRICS_PORT: 'yes',
    LOG_FORMAT: 'xml',
  });
  expect(code).toBe(1);
  expect(output).toMatch(/METRICS_PORT must.*LOG_FORMAT must.*OTLP_PROTOCOL must be one of http/);
});
