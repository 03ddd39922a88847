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
  let replyTo: (url: string) => StubReply | undefined = () => undefined;
  const asked: string[] = [];
  const hanging: string[] = [];
  const hungUp: string[] = [];
  const server = createServer((request, response) => {
    const { status = 200, body } = replyTo(request.url!) ?? {};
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
      replyTo = () => (next.length > 1 ? next.shift() : next[0]);
      asked.length = 0;
    },
    /** For requests that are sent side by side. */
    answerBy(choose: typeof replyTo) {
      replyTo = choose;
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
