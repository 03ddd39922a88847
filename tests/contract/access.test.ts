import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Client, credentials, Metadata } from '@grpc/grpc-js';
import { loadFileDescriptorSetFromBuffer } from '@grpc/proto-loader';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { loadKeys } from '../../services/common/identity/keys.js';
import { signServiceToken } from '../../services/common/identity/tokens.js';
import { packagePath } from '../../services/runtime/kernel/package-path.js';
import { startStack } from '../support/stack.js';
import { ACTORS, gatherCast } from './cast.js';
import { routeTable } from './route-table.js';
import { rpcTable } from './rpc-table.js';

let stack, cast;
beforeAll(async () => {
  stack = await startStack();
  cast = await gatherCast(stack);
});
afterAll(() => stack.close());

async function statusOf(
  actor,
  route: string,
  { id = '', changeId = '', query = {}, body = () => undefined } = {},
) {
  const [method, template] = route.split(' ');
  const path = template
    .replace('{id}', id)
    .replace('{changeId}', changeId)
    .replace('{role}', 'AGENT')
    .replace('{name}', 'duffel')
    .replace('{provider}', 'none');
  const url = `${path}?${new URLSearchParams(query)}`;
  const api = await cast.apiOf(actor);
  if (path.includes('logout')) cast.signOut(actor);
  if (!path.endsWith('/events')) {
    const headers = { 'x-csrf': '1', 'idempotency-key': randomUUID() };
    return (await api.send(method, url, body(), headers)).status;
  }
  const { response, close } = await api.stream(url);
  close();
  return response.status;
}

it('answers every route of the OpenAPI document as the table says', async () => {
  const table = routeTable(cast);
  const { paths } = (await stack.api.get('/docs/json')).body;
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(Object.keys(table).sort()).toEqual(routes.sort());
  for (const [route, [expected, request]] of Object.entries(table)) {
    const statuses = [];
    for (const actor of ACTORS) statuses.push(await statusOf(actor, route, request));
    expect.soft(statuses.join(' '), route).toBe(expected.join(' '));
  }
});

/** Calls a method that is known only from the shipped descriptors. */
async function answerOf(client: Client, method, request: object, token: string | undefined) {
  const metadata = new Metadata();
  if (token) metadata.set('authorization', `Bearer ${token}`);
  // One message of a stream looks on the wire just as a unary reply does.
  const { path, requestSerialize, responseDeserialize } = method;
  const call = client.makeServerStreamRequest(
    path,
    requestSerialize,
    responseDeserialize,
    request,
    metadata,
  );
  call.on('error', () => undefined);
  try {
    const [reply] = await once(call, 'data');
    return Object.keys(reply).length > 0 ? 'OK' : 'empty';
  } catch (error) {
    return error.metadata.get('jetway-reason')[0] ?? 'INTERNAL';
  } finally {
    call.cancel();
  }
}

it('answers every RPC of the descriptor set as the table says', async () => {
  cast.changeId = await cast.newChangeId();
  const table = rpcTable(cast);
  const descriptors = readFileSync(packagePath('proto/gen/descriptors.binpb'));
  const services = Object.entries(loadFileDescriptorSetFromBuffer(descriptors)).filter(
    ([, definition]) => !('format' in definition),
  );
  const namesOf = (entries) =>
    entries.flatMap(([service, methods]) =>
      Object.keys(methods).map((name) => `${service}/${name}`),
    );
  expect(namesOf(Object.entries(table)).sort()).toEqual(namesOf(services).sort());

  const signing = { keys: loadKeys(stack.settings), clock: stack.clock };
  for (const [service, methods] of services) {
    const part = service.split('.')[1];
    const client = new Client(stack.settings.targets[part], credentials.createInsecure());
    for (const [name, [expected, request = {}]] of Object.entries(table[service])) {
      const tokens = await Promise.all([
        ...ACTORS.map(cast.tokenOf),
        ...['bff', 'booking', 'auth'].map((caller) => signServiceToken(signing, caller, part)),
      ]);
      if (name === 'Logout') ACTORS.forEach(cast.signOut);
      const answers = [];
      for (const [index, token] of tokens.entries()) {
        const answer = await answerOf(client, methods[name], request, token);
        const isPast = !['UNAUTHENTICATED', 'FORBIDDEN', 'INTERNAL'].includes(answer);
        answers.push(expected[index] === 'past' && isPast ? 'past' : answer);
      }
      expect.soft(answers.join(' '), `${service}/${name}`).toBe(expected.join(' '));
    }
    client.close();
  }
});
