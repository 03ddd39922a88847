import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { findProgram } from './needs.js';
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
  args(port: number): string[] | Promise<string[]>;
  /** What it prints once it takes connections. */
  ready: RegExp;
  folder: TempFolder;
}

const children = new Set<ChildProcess>();
process.once('exit', () => children.forEach((child) => child.kill('SIGKILL')));

export async function unusedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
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

export async function startServer(options: ServerOptions, triesLeft = 3): Promise<ServerProcess> {
  const port = await unusedPort();
  const args = await options.args(port);
  let child: ChildProcess;
  try {
    child = await launch(options, args);
  } catch (error) {
    // Another test may have taken the port in the meantime.
    if (triesLeft > 1) return startServer(options, triesLeft - 1);
    options.folder.remove();
    throw error;
  }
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
    freeze: () => void child.kill('SIGSTOP'),
    thaw: () => void child.kill('SIGCONT'),
    async stop() {
      await kill();
      options.folder.remove();
    },
  };
}
