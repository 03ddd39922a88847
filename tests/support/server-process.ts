import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { findProgram } from './needs.js';
import { reservePorts } from './ports.js';
import type { TempFolder } from './temp-folder.js';

/** A private server on loopback, controlled through its own process id. */
export interface ServerProcess {
  port: number;
  /** SIGKILL. Its folder stays, for `restart`. */
  kill(): Promise<void>;
  /** Kills it if it runs, then starts it on the same port and folder. */
  restart(): Promise<void>;
  /** SIGSTOP: its sockets stay open and nothing answers. */
  freeze(): void;
  thaw(): void;
  /** Ends it for good and removes its folder. */
  stop(): Promise<void>;
}

export interface ServerOptions {
  program: string;
  /** The few ports after `port` are the server's too. */
  args(port: number): string[];
  /** What it prints once it takes connections. */
  ready: RegExp;
  folder: TempFolder;
}

const children = new Set<ChildProcess>();
process.once('exit', () => children.forEach((child) => child.kill('SIGKILL')));

/** Waits until the signal has taken effect: until then, another thread can still answer. */
export function freeze(child: ChildProcess): void {
  child.kill('SIGSTOP');
  const state = () => execFileSync('ps', ['-o', 'stat=', '-p', String(child.pid)]).toString();
  while (!/^\s*[TZ]/.test(state()));
}

function launch({ program, ready }: ServerOptions, args: string[]): Promise<ChildProcess> {
  const child = spawn(findProgram(program) ?? program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  children.add(child);
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output = (output + chunk.toString()).slice(-4000);
      if (ready.test(output)) resolve(child);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('close', () => {
      children.delete(child);
      reject(new Error(`${program} did not start:\n${output}`));
    });
  });
}

export async function startServer(options: ServerOptions): Promise<ServerProcess> {
  const { base: port, release } = await reservePorts();
  const args = options.args(port);
  let child = await launch(options, args);
  const kill = async () => {
    if (!children.has(child)) return;
    child.kill('SIGKILL');
    await once(child, 'close');
  };
  return {
    port,
    kill,
    async restart() {
      await kill();
      child = await launch(options, args);
    },
    freeze: () => freeze(child),
    thaw: () => void child.kill('SIGCONT'),
    async stop() {
      await kill();
      await release();
      options.folder.remove();
    },
  };
}
