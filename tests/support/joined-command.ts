import { existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { isBuildStale } from '../../scripts/stale-build.js';
import { packagePath } from '../../services/runtime/kernel/package-path.js';

/** Packages of hundreds of modules each. Those with native code or files of their own stay out. */
const JOINED_PACKAGES = [
  'typebox',
  'kysely',
  'stripe',
  'libphonenumber-js',
  'jose',
  '@bufbuild/protobuf',
];

/**
 * Node spends most of a start on finding and reading 1,500 modules, and a run starts over a hundred
 * processes. So this joins the built command into a few files. A new build removes them.
 */
export default async function setup() {
  const [command, folder] = [packagePath('dist/scripts/jetway.js'), packagePath('dist/joined')];
  if (await isBuildStale(packagePath())) return;
  if (!existsSync(folder)) {
    const outDir = mkdtempSync(`${folder}-`);
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: JOINED_PACKAGES },
      build: { ssr: command, outDir },
    });
    // Another run may have got there first.
    if (!existsSync(folder)) renameSync(outDir, folder);
  }
  process.env.JOINED_COMMAND = join(folder, 'jetway.js');
}
