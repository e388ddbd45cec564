import type { Session, WebContents } from 'electron';
import { isDevServer, isOwnUrl } from './scheme';

/** No permission is granted, and no request leaves the app. */
export function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, callback) => callback(false));
  session.setPermissionCheckHandler(() => false);
  // The spell checker would download dictionaries.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest(({ url }, callback) =>
    callback({ cancel: !isOwnUrl(url) && !/^(blob|data):/.test(url) }),
  );
}

/** A file dropped beside the drop zone would otherwise replace the page. */
export function lockDownContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => isDevServer(event.url) || event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
