import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../services/runtime/kernel/package-path.js';

// Most tests run the joined command, and joining forgives some imports that Node refuses.
test('Node loads every command and every service module as it is shipped', async () => {
  const modules = ['scripts/commands', 'scripts/doctor', 'services', 'bff'].flatMap((folder) =>
    readdirSync(packagePath('dist', folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js'))
      .map((file) => pathToFileURL(packagePath('dist', folder, file)).href),
  );
  const load = `for (const url of process.argv.slice(1)) await import(url);
    console.log('loaded');`;
  const args = ['--input-type=module', '--eval', load, ...modules];
  expect(modules).toContainEqual(expect.stringContaining('commands/migrate.js'));
  expect(await promisify(execFile)(process.execPath, args)).toEqual({
    stdout: 'loaded\n',
    stderr: '',
  });
});
