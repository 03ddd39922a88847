import { describe, expect, test } from 'vitest';
import { currentCall, detached } from '../../services/runtime/call-context.js';
import { backends } from '../support/backends.js';
import { openReplicas } from './open-replicas.js';

describe.each(backends)('notices on $name', (backend) => {
  test("every replica hears its channel's notices once, until it unsubscribes", async () => {
    const { a, b } = await openReplicas(backend);
    const heard = { here: [] as string[], there: [] as string[], gone: [] as string[] };
    a.notices.subscribe('booking:1', (text) => heard.here.push(text));
    b.notices.subscribe('booking:1', (text) => heard.there.push(text));
    b.notices.subscribe('booking:1', (text) => heard.gone.push(text))();
    a.notices.publish('booking:2', 'not ours');
    a.notices.publish('booking:1', 'é ✈');
    await expect.poll(() => heard.there).toEqual(['é ✈']);
    b.notices.publish('booking:1', '');
    await expect.poll(() => heard).toEqual({ here: ['é ✈', ''], there: ['é ✈', ''], gone: [] });
  });

  test("a listener sees neither another's failure nor the publisher's deadline", async () => {
    const { a, b } = await openReplicas(backend);
    const calls: unknown[] = [];
    b.notices.subscribe('error', () => {
      throw new Error('broken listener');
    });
    b.notices.subscribe('error', () => calls.push(currentCall()));
    await detached(0, async () => a.notices.publish('error', 'x'));
    await expect.poll(() => calls).toEqual([undefined]);
  });
});
