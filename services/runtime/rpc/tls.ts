import { createSecureContext } from 'node:tls';
import type { Environment } from '../settings/environment.js';
import { flag, hostName, matching } from '../settings/formats.js';

export interface GrpcTls {
  /** Absent means the system's authorities. */
  authority: Buffer | null;
  certificate: Buffer;
  key: Buffer;
  /** Whether servers demand a certificate of their callers. */
  isMutual: boolean;
  /** The name to expect in servers' certificates, where targets are bare addresses. */
  serverName: string | undefined;
}

const pem = matching(/-----BEGIN /, 'PEM text; add _FILE to the name to give a path');

export function readGrpcTls(environment: Environment): GrpcTls | undefined {
  const [authority, certificate, key] = ['CA', 'CERT', 'KEY'].map((name) =>
    environment.read(`GRPC_TLS_${name}`, pem),
  );
  const isMutual = environment.read('GRPC_TLS_MUTUAL', flag) ?? false;
  if (!authority && !certificate && !key && !isMutual) return undefined;
  if (!certificate || !key || (isMutual && !authority)) {
    environment.refuse('TLS needs GRPC_TLS_CERT and GRPC_TLS_KEY, and mutual TLS GRPC_TLS_CA too.');
    return undefined;
  }
  try {
    createSecureContext({ cert: certificate, key });
  } catch {
    environment.refuse('GRPC_TLS_KEY must be the key of the certificate in GRPC_TLS_CERT.');
  }
  return {
    authority: authority ? Buffer.from(authority) : null,
    certificate: Buffer.from(certificate),
    key: Buffer.from(key),
    isMutual,
    serverName: environment.read('GRPC_TLS_SERVER_NAME', hostName),
  };
}
