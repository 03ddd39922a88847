import { expect, test, vi } from 'vitest';
import { AFTER_DEADLINE } from '../../services/booking/deadlines.js';
import { ACTIONS_BY_CAUSE } from '../../services/booking/model/review-case.js';
import { DAY_MS } from '../../services/runtime/kernel/clock.js';
import { Worker } from '../../services/runtime/jobs/worker.js';
import { startStack } from '../support/stack.js';

test('every type of job has a deadline of at most a day', async () => {
  const started = vi.spyOn(Worker.prototype, 'start');
  const listeners = [{ name: 'own', on: ['booking.*'], handle: () => undefined }];
  const stack = await startStack({ parts: ['auth', 'payment', 'booking'], config: { listeners } });
  const workers = [...started.mock.contexts];
  started.mockRestore();
  await stack.close();
  expect(workers.map(({ deadlinesMs }) => [...deadlinesMs.keys()].sort().join(' '))).toEqual([
    'erase mail prune',
    'answerWebhook checkPayment forgetUnpaid prune publishEvent',
    'awaitChangePayment awaitPayment backfill cancel cancelDeclined change deleteDocuments erase findTrip forgetUnpaid listener:own prune publishEvent reencryptPassports release releaseChange sendMail takeWebhook tellOfReview ticket warnOfLapse watchOrder watchPayment',
  ]);
  const all = workers.flatMap(({ deadlinesMs }) => [...deadlinesMs]);
  expect(all.filter(([, deadlineMs]) => !(deadlineMs > 0 && deadlineMs <= DAY_MS))).toEqual([]);
});

test('a job that owes money, a ticket or a mail also brings its booking to an end or to an agent', () => {
  const acting = Object.entries(AFTER_DEADLINE).flatMap(([task, edit]) => (edit ? [task] : []));
  expect(acting).toEqual([
    'awaitPayment',
    'ticket',
    'release',
    'awaitChangePayment',
    'change',
    'releaseChange',
    'cancelDeclined',
    'cancel',
    'watchPayment',
    'sendMail',
  ]);
});

test.each(Object.entries(ACTIONS_BY_CAUSE))(
  'a case of %s can be ended with no vendor’s help',
  (cause, actions) => {
    const holding = ['ORDER_UNKNOWN', 'CAPTURE_FAILED', 'CHANGE_UNKNOWN', 'CHANGE_CAPTURE_FAILED'];
    expect(actions).toContain(holding.includes(cause) ? 'RELEASE' : 'RESOLVE');
  },
);
