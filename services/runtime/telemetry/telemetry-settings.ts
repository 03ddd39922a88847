import type { Environment, Format } from '../settings/environment.js';
import * as formats from '../settings/formats.js';
import type { LogFormat } from './log-output.js';

export type OtlpProtocol = 'http/protobuf' | 'http/json';

export interface TelemetrySettings {
  logFormat: LogFormat | undefined;
  /** Undefined means no metrics. */
  metricsAddress: { host: string; port: number } | undefined;
  /** Undefined means no traces. The SDK reads the other `OTEL_*` variables itself. */
  otlpProtocol: OtlpProtocol | undefined;
}

const endpoint = formats.matching(/^https?:\/\/[^\s/]+/, 'an http:// or https:// URL');

function readOtlpProtocol(environment: Environment): OtlpProtocol | undefined {
  const read = <T>(suffix: string, format: Format<T>): T | undefined =>
    environment.read(`OTEL_EXPORTER_OTLP_TRACES_${suffix}`, format) ??
    environment.read(`OTEL_EXPORTER_OTLP_${suffix}`, format);
  if (environment.read('OTEL_SDK_DISABLED', formats.flag)) return undefined;
  const exporter = environment.read('OTEL_TRACES_EXPORTER', formats.oneOf('otlp', 'none'));
  if (exporter === 'none') return undefined;
  if (!read('ENDPOINT', endpoint) && !exporter) return undefined;
  return read('PROTOCOL', formats.oneOf('http/protobuf', 'http/json')) ?? 'http/protobuf';
}

export function readTelemetrySettings(environment: Environment): TelemetrySettings {
  const port = environment.read('METRICS_PORT', formats.wholeNumber(1, 65_535));
  const host = environment.read('METRICS_HOST', formats.hostName) ?? '127.0.0.1';
  return {
    logFormat: environment.read('LOG_FORMAT', formats.oneOf('json', 'pretty')),
    metricsAddress: port === undefined ? undefined : { host, port },
    otlpProtocol: readOtlpProtocol(environment),
  };
}
