import { randomInt } from 'node:crypto';
import { createServer, type Server } from 'node:net';

const BLOCK = 10;

function listen(port: number): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(undefined));
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}

const close = (server?: Server) => new Promise((done) => (server ? server.close(done) : done(0)));

/**
 * Ten ports in a row, below those that the system hands out. The last is held until `release`, which
 * keeps other tests out of the block even while its parts are stopped.
 */
export async function reservePorts(): Promise<{ base: number; release(): Promise<unknown> }> {
  for (;;) {
    const base = BLOCK * randomInt(1100, 3000);
    const marker = await listen(base + BLOCK - 1);
    if (!marker) continue;
    const probes = await Promise.all(Array.from({ length: BLOCK - 1 }, (_, i) => listen(base + i)));
    await Promise.all(probes.map(close));
    marker.unref();
    if (probes.every(Boolean)) return { base, release: () => close(marker) };
    await close(marker);
  }
}
