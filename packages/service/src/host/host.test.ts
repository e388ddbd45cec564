import path from 'node:path';
import { expect, test } from 'vitest';
import { resolveAsset } from './assets';
import { describeFault } from './log';

test.each([
  [path.posix, '/opt/Plan front/renderer'],
  [path.win32, 'C:\\Plan front\\renderer'],
])('assets resolve inside their folder, and nowhere else (%#)', (paths, folder) => {
  expect(resolveAsset(folder, '/', paths)).toBe(paths.join(folder, 'index.html'));
  expect(resolveAsset(folder, '/assets/a%20b.js', paths)).toBe(paths.join(folder, 'assets', 'a b.js'));
  for (const url of [
    '/../main/cli.js',
    '/%2e%2e/renderer-other/a.js',
    '/C:/a.js',
    '/a.js%00',
    '/a.js::$DATA',
    '/%',
  ])
    expect(resolveAsset(folder, url, paths), url).toBeNull();
});

test('a backslash does not lead out of the folder on Windows', () => {
  expect(resolveAsset('C:\\app\\renderer', '/..%5Cmain%5Ccli.js', path.win32)).toBeNull();
});

test('a fault is logged with its place in the code, and without its message or any folder', () => {
  const logged = describeFault(new RangeError('Plan 12345\n    at 67890 is bad'));
  expect(logged).toMatch(/^RangeError\n\s+at .*host\.test\.ts:\d+/);
  expect(logged).not.toMatch(/12345|67890|packages/);
});
