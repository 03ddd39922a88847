// Follows the Dockerfile with no Docker engine: each stage is a folder, and this machine's Node stands
// in for the base image. Then it runs the result, as the image's user if we are root.
import { execSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { bookAFlight } from './book-a-flight.js';

const context = join(import.meta.dirname, '..');
const linesOf = (name) => readFileSync(join(context, name), 'utf8').split('\n');
const ignored = linesOf('.dockerignore').filter(Boolean);
const isRoot = process.getuid() === 0;
const scratch = mkdtempSync(join(tmpdir(), 'jetway-image-'));
chmodSync(scratch, 0o755);
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let stage;
const INSTRUCTIONS = {
  FROM(text) {
    stage = { root: join(scratch, / AS (\w+)/.exec(text)?.[1] ?? 'image'), env: {} };
  },
  WORKDIR(path) {
    stage.cwd = join(stage.root, path);
    mkdirSync(stage.cwd, { recursive: true });
  },
  COPY(text) {
    const [, from, source, target] = /^(?:--from=(\w+) )?(\S+) (\S+)$/.exec(text);
    const filter = (path) => from !== undefined || !ignored.includes(relative(context, path));
    const options = { recursive: true, verbatimSymlinks: true, filter };
    cpSync(join(from ? join(scratch, from) : context, source), join(stage.cwd, target), options);
  },
  RUN(command) {
    const env = { ...process.env, ...stage.env, npm_config_prefer_offline: 'true' };
    const allowed = isRoot ? command : command.replace(/ && chown .*/, '');
    execSync(allowed, { cwd: stage.cwd, env, stdio: 'inherit' });
  },
  ENV(text) {
    for (const [name, value] of text.split(' ').map((pair) => pair.split('='))) {
      stage.env[name] = value.startsWith('/') ? join(stage.root, value) : value;
    }
  },
  USER: (text) => ([stage.uid, stage.gid] = text.split(':').map(Number)),
  ENTRYPOINT: (text) => (stage.entrypoint = JSON.parse(text)),
  EXPOSE: () => undefined,
  CMD: () => undefined,
};

for (const line of linesOf('Dockerfile').filter((text) => /^[A-Z]/.test(text))) {
  console.log(line);
  const [, name, text] = /^(\w+) (.*)$/.exec(line);
  INSTRUCTIONS[name](text);
}
if (!stage.uid) throw new Error('The image must not run as root.');

// A copy, because root's own Node may be out of the user's reach.
const node = join(stage.root, 'node');
cpSync(process.execPath, node);
await bookAFlight([node, ...stage.entrypoint.slice(1)], {
  cwd: stage.cwd,
  env: { ...stage.env, NODE_ENV: 'development', HOST: '127.0.0.1' },
  ...(isRoot && { uid: stage.uid, gid: stage.gid }),
});
