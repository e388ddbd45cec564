import { ROOT } from './workspace.mjs';

/**
 * Bundles code for plain Node, with all the packages that it uses.
 * @param {import('vite').BuildEnvironmentOptions} options
 */
export async function bundleForNode(options) {
  // Not before now, as the packages may only just have been installed.
  const { build } = await import('vite');
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: { ssr: true, target: 'node20', ...options },
  });
}
