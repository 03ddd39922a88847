import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { generateKeyLines } from '../../services/common/identity/keys.js';
import { loadSettings } from '../../services/common/settings/settings.js';
import { startParts } from '../../services/jetway.js';
import { systemClock } from '../../services/runtime/kernel/clock.js';
import { packagePath } from '../../services/runtime/kernel/package-path.js';
import { duffel, startJetway } from '../../services/server.js';
import { apiAt, newCustomer } from '../support/api.js';
import { runJetway, startJetway as startCommand } from '../support/command.js';
import { describeNeeding } from '../support/describe-needing.js';
import { startFleet } from '../support/fleet.js';
import { reservePorts } from '../support/ports.js';
import { purchase } from '../support/purchase.js';
import { startRedis } from '../support/redis.js';
import { tempFolder } from '../support/temp-folder.js';
import { silentLog } from '../support/test-log.js';
import { testSupplier } from './test-supplier.js';

const HELLO = `export default {
  routes: [async (app) => app.get('/api/hello', { config: { access: 'anyone' } }, async () => ({ hello: 'world' }))],
};`;

/** A folder in which `jetway` is installed, and settings that run it there. */
async function project(files: Record<string, string> = {}) {
  const [folder, ports] = [tempFolder(), await reservePorts()];
  onTestFinished(() => ports.release().then(folder.remove));
  mkdirSync(join(folder.path, 'node_modules'));
  symlinkSync(packagePath(), join(folder.path, 'node_modules/jetway'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder.path, name), text);
  return {
    path: folder.path,
    env: { DATA_DIR: folder.path, PORT: String(ports.base) },
    api: apiAt(`http://127.0.0.1:${ports.base}`),
    read: (name: string) => readFileSync(join(folder.path, name), 'utf8'),
  };
}

describe('jetway up', () => {
  test.each([
    ['a project of modules', { 'package.json': '{"type": "module"}', 'jetway.config.js': HELLO }],
    [
      'the CommonJS project that npm init makes',
      { 'package.json': '{"type": "commonjs"}', 'jetway.config.js': `\uFEFF${HELLO}` },
    ],
    [
      'the file that .env names',
      {
        'shop #1.cjs': HELLO.replace('export default', 'module.exports ='),
        '.env': 'JETWAY_CONFIG="shop #1.cjs"',
      },
    ],
  ])('takes its config from %s', async (_name, files) => {
    const { env, api } = await project(files);
    const up = await startCommand(['up'], env);
    onTestFinished(() => up.stop());
    expect((await api.get('/api/hello')).body).toEqual({ hello: 'world' });
    expect(up.output()).not.toContain('Warning');
  });

  test('logs a promise that the config’s code forgot, and goes on', async () => {
    const forgetful = HELLO.replace('({ hello', "(void Promise.reject(new Error('Lost')), { hello");
    const { env, api } = await project({ 'jetway.config.js': forgetful });
    const up = await startCommand(['up'], env);
    onTestFinished(() => up.stop());
    await api.get('/api/hello');
    await expect.poll(up.output).toContain('a promise failed unobserved');
    expect((await api.get('/api/hello')).status).toBe(200);
  });

  test.each([
    ['export default { route: [] };', 'route is not a known key. Known: brand,'],
    ['export const routes = [];', 'must have "export default'],
    ['export default { routes: [ };', 'Cannot load the config'],
    ["import 'no-such-package'; \nexport default {};", 'no-such-package'],
  ])('says in one line what is wrong with: %s', async (text, sentence) => {
    const { env } = await project({ 'jetway.config.js': text });
    const { code, output } = await runJetway(['up'], env);
    expect([code, output]).toEqual([1, expect.stringMatching(/^jetway: .+\n$/)]);
    expect(output).toContain(sentence);
  });

  test('refuses a JETWAY_CONFIG that names no file, and so does doctor', async () => {
    const env = { ...(await project()).env, JETWAY_CONFIG: 'shop.js' };
    for (const command of ['up', 'doctor']) {
      expect(await runJetway([command], env)).toEqual({
        code: 1,
        output: expect.stringContaining('JETWAY_CONFIG must name a file'),
      });
    }
  });
});

describe('jetway init', () => {
  test('writes a config whose examples work, and overwrites nothing', async () => {
    const { env, path, read, api } = await project();
    expect((await runJetway(['init'], env)).code).toBe(0);
    const example = read('.env.example');
    expect(example).toMatch(/Needed in production\.\n.*\n#DATABASE_URL=$/m);
    const uncommented = read('jetway.config.js').replace(
      /^( {4})\/\/ |\/\/ (?=import|suppliers)/gm,
      '$1',
    );
    writeFileSync(join(path, 'jetway.config.js'), uncommented);
    writeFileSync(join(path, '.env'), example);

    expect((await runJetway(['init'], env)).output).toContain('Kept jetway.config.js');
    expect(read('jetway.config.js')).toBe(uncommented);
    const up = await startCommand(['up'], env);
    onTestFinished(() => up.stop());
    expect((await api.get('/api/hello')).status).toBe(200);
    expect((await runJetway(['demo'], env)).code).toBe(0);
    await expect.poll(up.output).toContain('"message":"sold"');
  });
});

describe('startJetway', () => {
  const { supplier } = testSupplier();
  const listener = { name: 'crm', on: ['booking.confirmed'], handle() {} };

  test.each([
    [null, 'The config must be an object.'],
    [{ routes: () => 0 }, 'routes must be a list of functions.'],
    [{ routes: [() => 0, '/hello'] }, 'routes[1] must be a function.'],
    [
      { listeners: [{ ...listener, on: ['booking.confimed'] }] },
      'listeners[0].on[0] must be one of booking.*,',
    ],
    [{ listeners: [{ ...listener, on: 'booking.confirmed' }] }, 'listeners[0].on must be a list'],
    [
      { listeners: [{ ...listener, handle: undefined }] },
      'listeners[0].handle must be a function.',
    ],
    [{ listeners: [{ ...listener, name: 'My CRM' }] }, 'listeners[0].name must be up to 32'],
    [{ listeners: [listener, listener] }, 'listeners[1].name must differ'],
    [{ suppliers: [] }, 'suppliers must be a list of at least one supplier.'],
    [{ suppliers: [duffel] }, 'suppliers[0] must be a supplier object.'],
    [{ suppliers: [{ ...supplier, find: undefined }] }, 'suppliers[0].find must be a function.'],
    [
      { suppliers: [{ ...duffel(), readChange: undefined }] },
      'suppliers[0].readChange must be a function.',
    ],
    [{ suppliers: [duffel(), duffel()] }, 'suppliers[1].name must differ'],
    [
      { suppliers: [{ ...supplier, start: () => JSON.parse('{') }] },
      'The supplier charter did not start',
    ],
    [
      { suppliers: [duffel(), { ...supplier, isLive: () => true }] },
      'charter is live and duffel is not',
    ],
    [
      { suppliers: [{ ...supplier, isLive: () => true }] },
      'charter is live, so set NODE_ENV=production',
    ],
    [
      { suppliers: [{ ...supplier, isLive: async () => true }] },
      'isLive must return true or false',
    ],
  ])('refuses wrong config %#', async (config, sentence) => {
    const { env } = await project();
    const options = {
      parts: ['flight', 'auth', 'booking', 'payment', 'bff'],
      env: { ...env, LOG_LEVEL: 'silent' },
    };
    await expect(startJetway(config, options)).rejects.toThrow(sentence);
  });

  test('sells with no Duffel at all, and can start again once it is closed', async () => {
    const { env, api } = await project();
    const options = { env: { ...env, LOG_LEVEL: 'silent' } };
    await (await startJetway({}, options)).close();
    const jetway = await startJetway({ suppliers: [supplier] }, options);
    onTestFinished(jetway.close);
    const date = new Date(Date.now() + 30 * 86_400_000).toISOString().slice(0, 10);
    const { fare } = await purchase(await newCustomer(jetway.url), { date });
    expect(fare.supplier).toBe('charter');
    expect((await api.post('/webhooks/duffel', {}, { 'x-duffel-signature': 't=1' })).status).toBe(
      404,
    );
  });

  test('needs Duffel’s settings in production only while Duffel is a supplier', () => {
    const missing = (suppliers) => () =>
      loadSettings({ NODE_ENV: 'production' }, ['flight', 'booking'], { suppliers });
    expect(missing([duffel(), supplier])).toThrow(/DUFFEL_TOKEN, DUFFEL_WEBHOOK_SECRET/);
    expect(missing([supplier])).toThrow(/so set (?!.*DUFFEL)/);
  });

  test('takes no real money for a supplier’s test tickets', async () => {
    const env = {
      ...(await project()).env,
      ...parseEnv(generateKeyLines()),
      STRIPE_SECRET_KEY: 'sk_live_a',
      STRIPE_WEBHOOK_SECRET: 'whsec_a',
      DATABASE_URL: 'mysql://127.0.0.1:1/jetway',
    };
    const [parts, config] = [['flight'], { suppliers: [supplier] }];
    const started = startParts(parts, {
      settings: loadSettings(env, parts, config),
      clock: systemClock,
      log: silentLog,
      config,
    });
    await expect(started).rejects.toThrow('charter and STRIPE_SECRET_KEY must both be live');
  });
});

describeNeeding(['redis-server'], 'jetway serve', () => {
  test('runs the example’s page, listener and supplier, each in the part that it belongs to', async () => {
    const { path, read } = await project();
    cpSync(packagePath('examples/shop'), path, {
      recursive: true,
      filter: (file) => !file.includes('shop/node_modules'),
    });
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const fleet = await startFleet({ REDIS_URL: redis.url, DATA_DIR: path });
    onTestFinished(fleet.close);
    const ada = await fleet.newCustomer('Ada');
    const { id } = await purchase(ada, { date: fleet.dateIn(30), supplier: 'charter' });
    await expect.poll(() => read(`data/sales/${id}.json`)).toContain('"supplier":"charter"');
    expect((await ada.get('/api/pages/welcome')).body.name).toBe('Ada');
    expect((await runJetway(['doctor', 'flight'], fleet.env)).output).toMatch(
      /^ok +supplier duffel .*\nok +supplier charter /m,
    );
  });
});
