// Installs Jetway outside the checkout, from `npm pack` and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bookAFlight } from './book-a-flight.js';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'jetway-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();

function projectWith(name, ...packages) {
  console.log(`\n-- Installing from ${name}`);
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  const quiet = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  run(cwd, 'npm', 'install', ...quiet, ...packages);
  return cwd;
}

const CONSUMER = `
import { createClient } from 'jetway/client';
const client = createClient({ baseUrl: 'http://127.0.0.1:4000' });
export async function userName(): Promise<string> {
  const user = await client.get('/auth/me');
  // @ts-expect-error: the types know which fields there are.
  void user.noSuchField;
  return user.displayName;
}`;

async function use(cwd) {
  const jetway = join(cwd, 'node_modules/.bin/jetway');
  const { version } = JSON.parse(readFileSync(join(root, 'package.json')));
  assert.equal(run(cwd, jetway, '--version'), version);
  assert.match(run(cwd, jetway, '--help'), /jetway serve/);
  assert(existsSync(join(cwd, 'node_modules/jetway/proto/jetway/booking/v1/booking.proto')));
  writeFileSync(join(cwd, 'consumer.ts'), CONSUMER);
  const strictly = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(cwd, join(root, 'node_modules/.bin/tsc'), ...strictly, 'consumer.ts');
  run(cwd, process.execPath, 'consumer.js');
  await bookAFlight([jetway], { cwd });
}

const tarball = run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
const packed = projectWith('tarball', join(scratch, tarball));
await use(packed);
await use(projectWith('git', `git+${pathToFileURL(root).href}`));

const node24 = join(projectWith('node', 'node@24'), 'node_modules/node/bin/node');
assert.match(run(packed, node24, '--version'), /^v24\./);
await bookAFlight([node24, 'node_modules/jetway/dist/scripts/jetway.js'], { cwd: packed });
