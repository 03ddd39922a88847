import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Without a body, the request is left hanging. */
export interface StubReply {
  status?: number;
  body?: unknown;
}

/** A supplier on loopback that gives whatever replies it is handed, for what the sandbox never says. */
export async function startStubSupplier() {
  let replies: StubReply[] = [];
  const asked: string[] = [];
  const hanging: string[] = [];
  const hungUp: string[] = [];
  const server = createServer((request, response) => {
    const { status = 200, body } = (replies.length > 1 ? replies.shift() : replies[0]) ?? {};
    asked.push(request.url!);
    request.resume();
    if (body !== undefined) return void response.writeHead(status).end(JSON.stringify(body));
    hanging.push(request.url!);
    response.once('close', () => hungUp.push(request.url!));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** The paths requested since the last `answer`. */
    asked,
    /** The paths of the requests left hanging, and of those that their sender then gave up. */
    hanging,
    hungUp,
    /** In turn; the last one repeats. */
    answer(...next: StubReply[]) {
      replies = next;
      asked.length = 0;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export const batchReply = (remaining: number, offers?: unknown[]): StubReply => ({
  body: { data: { id: 'orq_1', total_batches: 2, remaining_batches: remaining, offers } },
});
