import { readFileSync } from 'node:fs';
import { BinaryReader } from '@bufbuild/protobuf/wire';
import type { PackageDefinition } from '@grpc/proto-loader';
import { ReflectionService } from '@grpc/reflection';
import { packagePath } from '../package-path.js';

/** A FileDescriptorSet has one field: its files, repeated. */
function filesOf(set: string): Buffer[] {
  const reader = new BinaryReader(readFileSync(packagePath('proto/gen', set)));
  const files: Buffer[] = [];
  while (reader.pos < reader.len) {
    reader.tag();
    files.push(Buffer.from(reader.bytes()));
  }
  return files;
}

/** Serves buf's descriptors, comments and all. Tools cannot resolve those that proto-loader makes. */
export function createReflection(serviceNames: string[]): ReflectionService {
  const files = { fileDescriptorProtos: ['descriptors.binpb', 'health.binpb'].flatMap(filesOf) };
  return new ReflectionService({ files } as unknown as PackageDefinition, {
    services: [...serviceNames, 'grpc.health.v1.Health'],
  });
}
