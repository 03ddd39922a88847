import type { Keys } from './identity/keys.js';
import type { Clock } from './kernel/clock.js';
import type { Log } from './log.js';
import type { Shared } from './open-shared.js';
import type { Part } from './parts.js';
import type { Settings } from './settings/settings.js';

/** What a part is started with. */
export interface Runtime {
  part: Part;
  settings: Settings;
  keys: Keys;
  clock: Clock;
  log: Log;
  shared: Shared;
  /** Steps run last to first when the part stops, or fails to start. */
  onClose(step: () => unknown): void;
}
