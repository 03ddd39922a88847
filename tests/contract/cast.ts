import { vi } from 'vitest';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { apiAt, bearerApi, PASSWORD } from '../support/api.js';
import { startChange } from '../support/changes.js';
import { ADULT, book, chooseFare, purchase, takeQuote } from '../support/purchase.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import type { Stack } from '../support/stack.js';

export const ACTORS = ['nobody', 'guest', 'owner', 'other', 'agent', 'admin'] as const;

export type Actor = (typeof ACTORS)[number];

/** Six kinds of caller, and one of each thing that the owner can own. */
export async function gatherCast(stack: Stack) {
  const [owner, other, bystander] = [
    await stack.newCustomer(),
    await stack.newCustomer(),
    await stack.newCustomer(),
  ];
  const credentials = {
    owner: { email: owner.email, password: PASSWORD },
    other: { email: other.email, password: PASSWORD },
    agent: { email: 'demo-agent@example.com', password: DEMO_PASSWORD },
    admin: { email: 'demo-admin@example.com', password: DEMO_PASSWORD },
  };
  const tokens = new Map<Actor, string>();

  async function tokenOf(actor: Actor): Promise<string | undefined> {
    if (actor !== 'nobody' && !tokens.has(actor)) {
      const { body } = await (actor === 'guest'
        ? stack.api.post('/auth/guest')
        : stack.api.post('/auth/login', credentials[actor]));
      tokens.set(actor, body.accessToken);
    }
    return tokens.get(actor);
  }

  async function apiOf(actor: Actor) {
    const token = await tokenOf(actor);
    return token ? bearerApi(stack.url, token) : apiAt(stack.url);
  }

  const trip = { date: stack.dateIn(30), brand: 'Flex' };
  const confirmed = await purchase(owner, trip);
  const sandbox = sandboxControls(stack.sandboxUrl);
  await sandbox.dispute((await sandbox.ledger(confirmed.id)).payments[0].id);
  const cases = async () => (await (await apiOf('agent')).get('/api/admin/cases')).body.cases;
  await vi.waitUntil(async () => (await cases()).length > 0, 30_000);

  const newChangeId = async () =>
    (await startChange(await apiOf('owner'), confirmed.id, stack.dateIn(31))).id;

  return {
    tokenOf,
    apiOf,
    /** After a call that may have ended sign-ins. */
    signOut: (actor: Actor) => tokens.delete(actor),
    credentials: credentials.owner,
    date: trip.date,
    confirmedId: confirmed.id,
    changeId: await newChangeId(),
    newChangeId,
    pendingId: (await book(owner, trip)).id,
    doomedId: (await book(owner, trip)).id,
    quote: await takeQuote(owner, trip),
    choice: await chooseFare(owner, trip),
    caseId: (await cases())[0].id,
    travellerId: (await owner.post('/api/account/travellers', ADULT)).body.id,
    ownerId: owner.id,
    bystanderId: bystander.id,
  };
}

export type Cast = Awaited<ReturnType<typeof gatherCast>>;
