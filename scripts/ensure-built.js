// Installs and builds whatever is missing or stale. Plain JavaScript with no imports from npm,
// because it is the first thing to run on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const read = (path) => readFileSync(join(root, path));
const exists = (path) => existsSync(join(root, path));

function run(command, args) {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

function dependenciesAreInstalled() {
  const { dependencies, devDependencies } = JSON.parse(read('package.json'));
  const locked = exists('package-lock.json') ? JSON.parse(read('package-lock.json')).packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!exists(`${folder}/package.json`)) return false;
    return (
      !locked[folder] ||
      JSON.parse(read(`${folder}/package.json`)).version === locked[folder].version
    );
  });
}

function sourceFingerprint() {
  const hash = createHash('sha256').update(read('tsconfig.json')).update(read('package.json'));
  for (const folder of ['bff', 'services', 'scripts', 'proto/gen'].filter(exists)) {
    for (const file of readdirSync(join(root, folder), { recursive: true }).sort()) {
      if (/(?<!\.test)\.(tsx?|css|html|svg)$/.test(file))
        hash.update(file).update(read(join(folder, file)));
    }
  }
  return hash.digest('hex');
}

if (!dependenciesAreInstalled()) {
  console.error('Installing dependencies…');
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}

const STAMP = 'dist/.fingerprint';
const fingerprint = sourceFingerprint();
if (!exists(STAMP) || read(STAMP).toString() !== fingerprint) {
  console.error('Building…');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  // Types are checked by `npm run typecheck`; leaving that out here makes the first start quick.
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck']);
  writeFileSync(join(root, STAMP), fingerprint);
}
