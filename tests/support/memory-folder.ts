import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';

const IN_MEMORY = '/dev/shm';
/** Well above what a run needs. A container often has only 64 MB there. */
const ROOM_BYTES = 4 * 2 ** 30;

/** Keeps the run's temporary files in memory, where a commit never waits for a disk. */
export default function setup() {
  if (process.env.TMPDIR || !existsSync(IN_MEMORY)) return;
  const { bavail, bsize } = statfsSync(IN_MEMORY);
  if (bavail * bsize < ROOM_BYTES) return;
  const folder = mkdtempSync(join(IN_MEMORY, 'jetway-'));
  process.env.TMPDIR = folder;
  const remove = () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  // At the exit, so that Ctrl-C frees the memory too.
  process.once('exit', remove);
}
