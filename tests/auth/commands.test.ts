import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { loadKeys } from '../../services/common/identity/keys.js';
import { TokenVerifier } from '../../services/common/identity/tokens.js';
import { loadSettings } from '../../services/common/settings/settings.js';
import { systemClock } from '../../services/runtime/kernel/clock.js';
import { apiAt, bearerApi, newCustomer, PASSWORD } from '../support/api.js';
import { runJetway, type RunningCommand, spawnJetway, startJetway } from '../support/command.js';
import { reservePorts } from '../support/ports.js';
import { tempFolder } from '../support/temp-folder.js';
import { codeAt } from './authenticator.js';

const folder = tempFolder();
const ports = await reservePorts();
const env = { PORT: String(ports.base), DATA_DIR: folder.path };
const url = `http://127.0.0.1:${ports.base}`;
const jetway = (line: string) => runJetway(line.split(' '), env);
/** On a busy machine a password can take longer to hash than the route's budget. */
async function login(email: string, password: string) {
  const reply = await apiAt(url).post('/auth/login', { email, password });
  return [503, 504].includes(reply.status) ? login(email, password) : reply;
}
let up: RunningCommand;

beforeAll(async () => {
  up = await startJetway(['up'], env);
});
afterAll(async () => {
  await up.stop();
  await ports.release();
  folder.remove();
});

it('prints demo sign-ins that work', async () => {
  await expect.poll(up.output).toMatch(/Password +\S+/);
  const [, password] = /Password +(\S+)/.exec(up.output())!;
  const emails = up.output().match(/\S+@example\.com/g)!;
  const replies = await Promise.all(emails.map((email) => login(email, password)));
  expect(replies.map(({ body }) => body.user.roles.at(-1))).toEqual(['CUSTOMER', 'AGENT', 'ADMIN']);
});

it('makes, changes and disables a user beside a running Jetway, and leaves a trail', async () => {
  const { output } = await jetway('user create Ada@example.org agent --name Ada');
  const { accessToken, user } = (await login('ada@example.org', /Password: (\S+)/.exec(output)![1]))
    .body;
  expect(user).toMatchObject({ displayName: 'Ada', roles: ['CUSTOMER', 'AGENT'] });
  await jetway('user revoke ada@example.org AGENT');
  expect((await bearerApi(url, accessToken).get('/auth/me')).body.roles).toEqual(['CUSTOMER']);
  await jetway('user disable ada@example.org');
  expect((await bearerApi(url, accessToken).get('/auth/me')).status).toBe(401);
  expect((await jetway('user list ada')).output).toBe(
    `${user.id}  ada@example.org  CUSTOMER  disabled\n`,
  );

  const admin = bearerApi(url, (await jetway('token demo-admin@example.com')).output.trim());
  const { entries } = (await admin.get(`/api/admin/users/${user.id}/audit`)).body;
  expect(entries.map(({ actor, action }) => `${actor} ${action}`)).toEqual(
    ['USER_DISABLED', 'ROLE_REVOKED', 'ROLE_GRANTED', 'ROLE_GRANTED', 'USER_CREATED'].map(
      (action) => `command-line ${action}`,
    ),
  );
});

it('warns when a role goes to an address that is not verified, and only then', async () => {
  const { email } = await newCustomer(url);
  const warning = expect.stringMatching(/^jetway: warning: .* is not verified/m);
  expect(await jetway(`user grant ${email} agent`)).toEqual({ code: 0, output: warning });
  expect((await jetway('user create eve@example.org agent')).output).toEqual(warning);
  for (const line of [`user revoke ${email} agent`, 'user grant demo-agent@example.com agent']) {
    expect((await jetway(line)).output).not.toEqual(warning);
  }
});

it('passes a second factor only when told to, and resets one', async () => {
  const email = 'demo-agent@example.com';
  const signIn = async () => (await login(email, DEMO_PASSWORD)).body;
  const agent = bearerApi(url, (await signIn()).accessToken);
  const { secret } = (await agent.post('/auth/mfa/enrol', { password: DEMO_PASSWORD })).body;
  await agent.post('/auth/mfa/confirm', { code: codeAt(secret, Date.now()) });
  const needs = async (line: string) =>
    (await bearerApi(url, (await jetway(line)).output.trim()).get('/auth/me')).body.mfa.needs;
  expect([await needs(`token ${email}`), await needs(`token ${email} --skip-mfa`)]).toEqual([
    'verify',
    null,
  ]);
  await jetway(`user reset-mfa ${email}`);
  expect((await signIn()).user.mfa).toEqual({ enabled: false, needs: null });
});

it('refuses a common password under the config that init writes', async () => {
  const project = tempFolder();
  onTestFinished(project.remove);
  await runJetway(['init'], env, project.path);
  const args = ['user', 'create', 'cat@example.org', '--password-stdin'];
  const command = spawnJetway(args, env, project.path);
  command.child.stdin!.end('password\n');
  expect([await command.exited, command.output()]).toEqual([1, expect.stringMatching(/common/)]);
});

it('takes a password from standard input, and does not print it', async () => {
  const command = spawnJetway(['user', 'create', 'bob@example.org', '--password-stdin'], env);
  command.child.stdin!.end(`${PASSWORD}\n`);
  expect(await command.exited).toBe(0);
  expect(command.output()).not.toContain(PASSWORD);
  expect((await login('bob@example.org', PASSWORD)).status).toBe(200);
});

it('prints a service token that its audience alone accepts', async () => {
  const token = (await jetway('token --service booking --for payment')).output.trim();
  const signing = { keys: loadKeys(loadSettings(env, [])), clock: systemClock };
  expect(await new TokenVerifier(signing, 'payment').verify(token)).toMatchObject({
    service: 'booking',
  });
  await expect(new TokenVerifier(signing, 'flight').verify(token)).rejects.toThrow(/not valid/);
});

it.each([
  ['user revoke demo-admin@example.com admin', 'This is the last admin. Make another one first.'],
  ['user enable nobody@example.org', 'No account has the address nobody@example.org.'],
  ['user grant ada@example.org', 'Write it as: jetway user grant <email> <role>'],
  ['token --service booking', '--for must be one of auth, flight, booking, payment.'],
])('refuses `%s` in one line', async (line, message) => {
  expect(await jetway(line)).toEqual({ code: 1, output: `jetway: ${message}\n` });
});
