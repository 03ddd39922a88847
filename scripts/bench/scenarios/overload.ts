import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Reply } from '../../../tests/support/api.js';
import { pay } from '../../../tests/support/sandbox-controls.js';
import { sendBooking, takeQuote, untilStatus } from '../../../tests/support/purchase.js';
import {
  elapsedMs,
  expectReply,
  figure,
  median,
  ratio,
  repeat,
  report,
  spread,
} from '../figures.js';
import { inTurns } from '../load.js';
import type { Rig } from '../rig.js';
import { openSteadyLoad } from '../steady-load.js';
import { tripLoad } from './trip.js';

const ROUNDS = 5;
const SECONDS = 5;
const MAX_TRIES = 5;

/** Trip pages arrive three times as fast as they can be served, while travellers check out. */
export async function overload(rig: Rig) {
  const { fleet, users } = rig;
  const load = await tripLoad(rig);
  const date = rig.freshDate();
  const quotes = await repeat(ROUNDS, (index) => takeQuote(users[index], { date }));
  const [peak] = await inTurns({ peak: fleet.url }, load);
  const offered = 3 * median(peak);
  const steady = await openSteadyLoad(fleet.url, load.requests, Math.ceil(offered * 1.5));

  let refusals = 0;
  /** Tries again after a 503 or 504, as a client would, and counts each. */
  async function insist(send: () => Promise<Reply>) {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { status, body } = await send();
      if (status < 300) return body;
      expectReply(status > 502);
      refusals++;
      await sleep(1000);
    }
    throw new Error('Checkout does not work under load.');
  }
  async function checkOut(index: number) {
    const [user, key] = [users[index], randomUUID()];
    const { id } = await insist(() => sendBooking(user, quotes[index], {}, key));
    await pay((await insist(() => user.post(`/api/bookings/${id}/payment`))).checkoutUrl);
    await untilStatus(user, id, 'CONFIRMED');
  }

  let isOver = false;
  const rounds = [];
  async function keepLoading() {
    while (!isOver || rounds.length < ROUNDS) rounds.push(await steady.run(offered, SECONDS));
  }
  await steady.run(offered, 2);
  const [checkoutMs] = await Promise.all([
    repeat(ROUNDS, (index) => elapsedMs(() => checkOut(index))).finally(() => (isOver = true)),
    keepLoading(),
  ]).finally(steady.close);

  const perSecond = (counts) =>
    rounds.map(({ replies }) => replies.filter(counts).length / SECONDS);
  const isWhole = ({ status, bytes }) => status === 200 && load.sizes.includes(bytes);
  const whole = perSecond(isWhole);
  const sent = rounds.map((round) => round.sent / SECONDS);
  for (const { status } of rounds.flatMap(({ replies }) => replies)) {
    expectReply([200, 503, 504].includes(status));
  }
  report('sent', `${spread(sent, '/s')}, ${ratio(sent, peak)} the peak`);
  report(
    'whole pages',
    `${spread(whole, '/s')}, ${figure((100 * median(whole)) / median(peak))}% of the peak`,
  );
  report(
    'pages with a section missing',
    spread(
      perSecond((one) => one.status === 200 && !isWhole(one)),
      '/s',
    ),
  );
  report(
    'shed with 503',
    spread(
      perSecond(({ status }) => status === 503),
      '/s',
    ),
  );
  report(
    '504',
    spread(
      perSecond(({ status }) => status === 504),
      '/s',
    ),
  );
  report('checkout meanwhile, booking to CONFIRMED', spread(checkoutMs, 'ms'));
  report('checkout requests refused', String(refusals));
}
