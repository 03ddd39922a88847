import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const MB = 2 ** 20;
const MS_PER_TICK = 10;

/** Settings under which a process answers `liveMemoryMb`. */
export const WITH_MEMORY_PROBE = {
  NODE_OPTIONS: `--import=${new URL('memory-probe.js', import.meta.url).href}`,
};

/** The log is still written and read, as by a log shipper. Only its end is kept, in case of a crash. */
export function discardLog(child: ChildProcess) {
  let last = '';
  child.stdout!.removeAllListeners('data').on('data', (lines) => (last = lines));
  child.removeAllListeners('exit').once('exit', (code, signal) => {
    if (!child.killed || code) console.error(`A process ended with ${code ?? signal}:\n${last}`);
  });
}

export function cpuMs(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
}

export function residentMb(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

/** The heap and its buffers, after a full garbage collection. */
export async function liveMemoryMb(child: ChildProcess): Promise<number> {
  const answer = once(child.stderr!, 'data');
  child.kill('SIGUSR2');
  const { heapUsed, arrayBuffers } = JSON.parse(String(await answer));
  return (heapUsed + arrayBuffers) / MB;
}

const baselines = new Set<ChildProcess>();
export const stopBaselines = () => baselines.forEach((child) => child.kill('SIGKILL'));
process.once('exit', stopBaselines);

/** Starts a server of `baselines/` in a process of its own, and gives its URL. */
export async function startBaseline(name: string, env: Record<string, string>): Promise<string> {
  const file = fileURLToPath(new URL(`baselines/${name}.js`, import.meta.url));
  const child = spawn(process.execPath, [file], {
    env: { ...env, NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  baselines.add(child);
  discardLog(child);
  const port = await new Promise((resolve, reject) => {
    child.once('message', resolve).once('exit', () => reject(new Error(`${name} did not start.`)));
  });
  return `http://127.0.0.1:${port}`;
}
