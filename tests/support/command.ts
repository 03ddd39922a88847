import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { packagePath } from '../../services/runtime/kernel/package-path.js';

type Env = Record<string, string | undefined>;

export interface RunningCommand {
  child: ChildProcess;
  /** Standard output and error so far. */
  output(): string;
  /** The exit code; null after a signal that it did not handle. */
  exited: Promise<number | null>;
  /** Sends a signal to this process alone, and waits for it to end. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

const children = new Set<ChildProcess>();
process.once('exit', () => children.forEach((child) => child.kill('SIGKILL')));

const BUILT_COMMAND = packagePath('dist/scripts/jetway.js');

/** The joined command starts sooner. But a config that imports Jetway must share its modules. */
function commandFor(cwd: string, { JETWAY_CONFIG = 'jetway.config.js' }: Env): string {
  const mayImportJetway = [cwd, dirname(resolve(cwd, JETWAY_CONFIG))].some(
    (folder) => folder.startsWith(packagePath()) || existsSync(join(folder, 'node_modules')),
  );
  return mayImportJetway ? BUILT_COMMAND : (process.env.JOINED_COMMAND ?? BUILT_COMMAND);
}

/**
 * Runs the built command with `env` as its only settings, away from any `.env` of the checkout.
 * `script` names the command of another build.
 */
export function spawnJetway(
  args: string[],
  env: Env,
  cwd = env.DATA_DIR ?? tmpdir(),
  script = commandFor(cwd, env),
) {
  const child = spawn(process.execPath, [script, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  children.add(child);
  let output = '';
  const keep = (text: string) => void (output += text);
  child.stdout.setEncoding('utf8').on('data', keep);
  child.stderr.setEncoding('utf8').on('data', keep);
  const exited = once(child, 'close').then(([code]) => {
    children.delete(child);
    return code as number | null;
  });
  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    child.kill('SIGCONT');
    return exited;
  }
  return { child, output: () => output, exited, stop } satisfies RunningCommand;
}

/** Runs a command that ends by itself. */
export async function runJetway(args: string[], env: Env = {}, cwd?: string, script?: string) {
  const command = spawnJetway(args, env, cwd, script);
  return { code: await command.exited, output: command.output() };
}

/** Starts `up` or `serve <part>` and waits for its "ready" line, which needs the log level info. */
export async function startJetway(
  args: string[],
  env: Env,
  script?: string,
): Promise<RunningCommand> {
  const command = spawnJetway(args, env, undefined, script);
  await new Promise<void>((started, failed) => {
    const look = () => {
      if (!command.output().includes('"message":"ready"')) return;
      command.child.stdout.off('data', look);
      started();
    };
    command.child.stdout.on('data', look);
    void command.exited.then(() => failed(new Error(`It did not start:\n${command.output()}`)));
  });
  return command;
}
