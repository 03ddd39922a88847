import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Program = 'mariadbd' | 'redis-server' | 'chromium' | 'promtool' | 'prometheus';
export type Need = Program | 'RECORDINGS_DIR';

export const SERVERS: Need[] = ['mariadbd', 'redis-server'];
export const allSuitesRequired = process.env.REQUIRE_ALL_SUITES === '1';

/** Debian keeps servers in /usr/sbin, which is not on an ordinary user's PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The headless shell is the same engine, and builds no browser window around each visitor. */
export const findBrowser = () => findProgram('chromium-headless-shell') ?? findProgram('chromium');

function whyAbsent(need: Need): string | undefined {
  if (need === 'RECORDINGS_DIR') {
    return existsSync(process.env.RECORDINGS_DIR ?? '') ? undefined : `${need} names no folder`;
  }
  if (SERVERS.includes(need) && process.env.BACKENDS === 'embedded') return 'BACKENDS is embedded';
  const path = need === 'chromium' ? findBrowser() : findProgram(need);
  return path ? undefined : `${need} is not installed`;
}

/** Why a suite with these needs cannot run here, or undefined if it can. */
export function whyLeftOut(needs: Need[]): string | undefined {
  return [...new Set(needs.flatMap((need) => whyAbsent(need) ?? []))].join('; ') || undefined;
}
