import { readAsset, type Installation } from '@planfront/service';
import { protocol } from 'electron';

const SCHEME = 'app';
const HOST = 'planfront';

/** Under `npm run dev` the page comes from Vite, for hot reload. A release is built without this. */
const devServerUrl = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;

export const APP_URL = devServerUrl ?? `${SCHEME}://${HOST}/`;

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveWindow(installation: Installation): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isOwnUrl(url)) return new Response('Not found', { status: 404 });
    const { status, headers, body } = await readAsset(installation, new URL(url).pathname);
    return new Response(body, { status, headers });
  });
}

/** By protocol and host, since Node gives every `app:` URL the origin "null". */
export function isOwnUrl(url: string | undefined): boolean {
  if (url === undefined || !URL.canParse(url)) return false;
  const { protocol: scheme, host } = new URL(url);
  return (scheme === `${SCHEME}:` && host === HOST) || isDevServer(url);
}

export function isDevServer(url: string): boolean {
  return devServerUrl !== undefined && new URL(url).host === new URL(devServerUrl).host;
}
