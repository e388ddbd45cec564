import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';
import { ROOT, SAMPLE_XLSX } from '../support/project';

test('the tarball, installed outside the checkout with no registry, gives a planfront that works', async () => {
  const place = scratch();
  const npm = (command, cwd = place.path) =>
    execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // The tests run on a finished build, which `prepare` must not replace under them.
  npm(`pack --ignore-scripts --pack-destination "${place.path}"`, ROOT);
  const [tarball] = readdirSync(place.path);
  place.write('package.json', '{}');
  npm(`install --offline --no-audit --no-fund ./${tarball}`);
  expect(readdirSync(place.at('node_modules', 'planfront')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'out',
    'package.json',
  ]);
  expect(npm('exec --no -- planfront --version')).toMatch(/^\d+\.\d+\.\d+\s*$/);

  const { json, run, pdfText, serve } = scratch(
    place.at('node_modules', 'planfront', 'out', 'main', 'cli.js'),
  );
  expect(json('analyse', SAMPLE_XLSX, '--protocol', 'Prostate 74 Gy').plans).toHaveLength(42);
  expect(run('report', SAMPLE_XLSX, '--out', 'report.pdf').status).toBe(0);
  expect(await pdfText('report.pdf')).toContain('Of 42 plans');
  expect(json('verify').passed).toBe(true);

  const host = await serve();
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(host.url)).text());
  expect((await fetch(new URL(script, host.url))).status).toBe(200);
  expect((await host.overview((await host.ask('openSample')).cohort)).plans).toBe(42);
});
