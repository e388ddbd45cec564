import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import config from '../../electron-builder.config.js';
import { ROOT } from '../support/project';

// Packaging would download Electron. These are the steps of electron-builder that come before that.
const require = createRequire(realpathSync(join(ROOT, 'node_modules', 'electron-builder', 'package.json')));
const { getConfig, validateConfiguration } = require('app-builder-lib/out/util/config/config');
const { getMainFileMatchers } = require('app-builder-lib/out/fileMatcher');
const { computeFileSets } = require('app-builder-lib/out/util/appFileCopier');
const debugLogger = { isEnabled: false };
const projectDir = realpathSync(ROOT);

test("the configuration is valid by electron-builder's own schema, which does refuse a typo", async () => {
  await expect(validateConfiguration(config, debugLogger)).resolves.toBeUndefined();
  await expect(validateConfiguration({ ...config, nsis: { perMachin: false } }, debugLogger)).rejects.toThrow(
    'configuration.nsis',
  );
});

test('the MSI is for the whole machine, and the workflow keeps every Windows package', () => {
  const { getEffectiveOptions } = require('app-builder-lib/out/options/CommonWindowsInstallerConfiguration');
  expect(getEffectiveOptions(config.msi, { appInfo: {}, expandMacro: (text) => text }).isPerMachine).toBe(
    true,
  );
  const workflow = readFileSync(join(ROOT, '.github/workflows/desktop.yml'), 'utf8');
  for (const target of config.win.target)
    expect(workflow).toMatch(
      new RegExp(`release/.*\\.${{ nsis: 'exe', portable: 'exe' }[target] ?? target}$`, 'm'),
    );
});

test('the installers would hold the whole build, and nothing else', async () => {
  const loaded = await getConfig(projectDir, null, config);
  const info = {
    projectDir,
    buildResourcesDir: config.directories.buildResources,
    config: loaded,
    debugLogger,
    areNodeModulesHandledExternally: !config.beforeBuild(),
  };
  const matchers = getMainFileMatchers(
    projectDir,
    'app',
    (pattern) => pattern,
    config.win,
    { info },
    join(projectDir, 'release'),
    false,
  );
  const packed = (await computeFileSets(matchers, null, { info }, false)).flatMap(({ files }) => files);

  const built = ['main', 'preload', 'renderer']
    .flatMap((part) => readdirSync(join(projectDir, 'out', part), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const names = (paths) => paths.map((path) => relative(projectDir, path)).sort();
  expect(info.areNodeModulesHandledExternally).toBe(true);
  expect(names(built)).toContain(join('out', 'main', 'highs.wasm'));
  expect(names(packed)).toEqual([...names(built), 'LICENSE', 'package.json'].sort());
});
