import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A loopback relay whose present connections can be cut, or made to swallow everything. */
export async function startRelay(targetPort: number) {
  const pairs = new Set<[Socket, Socket]>();
  const server = createServer((near) => {
    const pair: [Socket, Socket] = [near, connect(targetPort, '127.0.0.1')];
    pairs.add(pair);
    for (const socket of pair) {
      socket.on('error', () => undefined).on('close', () => pair.forEach((end) => end.destroy()));
    }
    near.pipe(pair[1]).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => pairs.forEach((pair) => pair.forEach((socket) => socket.destroy()));
  return {
    port: (server.address() as AddressInfo).port,
    cut,
    silence: () => pairs.forEach((pair) => pair.forEach((socket) => socket.unpipe().resume())),
    close() {
      cut();
      server.close();
    },
  };
}
