import { apiAt } from '../support/api.js';
import { type Backend, embeddedBackend } from '../support/backends.js';
import { startJetway } from '../support/command.js';
import { reservePorts } from '../support/ports.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import { tempFolder } from '../support/temp-folder.js';
import { startOtlpReceiver } from './otlp-receiver.js';

export type ObservedJetway = Awaited<ReturnType<typeof startObservedJetway>>;

export const dateIn = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** The built `jetway up`, with its metrics on and its spans going to a receiver of its own. */
export async function startObservedJetway(
  changes: Record<string, string | undefined> = {},
  backend: Backend = embeddedBackend,
) {
  const [ports, opened, receiver] = await Promise.all([
    reservePorts(),
    backend.open(),
    startOtlpReceiver(),
  ]);
  const folder = tempFolder();
  const metricsPort = ports.base + 8;
  const command = await startJetway(['up'], {
    PORT: String(ports.base),
    DATA_DIR: folder.path,
    METRICS_PORT: String(metricsPort),
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_BSP_SCHEDULE_DELAY: '50',
    ...opened.env,
    ...changes,
  });
  const url = `http://127.0.0.1:${ports.base}`;
  return {
    url,
    api: apiAt(url),
    sandbox: sandboxControls(`http://127.0.0.1:${ports.base + 5}`),
    command,
    receiver,
    metricsPort,
    dataDir: folder.path,
    /** The whole JSON lines so far. */
    lines: () => (command.output().match(/^\{.*\}(?=\n)/gm) ?? []).map((line) => JSON.parse(line)),
    async close() {
      await command.stop();
      receiver.close();
      await Promise.all([opened.close(), ports.release()]);
      folder.remove();
    },
  };
}
