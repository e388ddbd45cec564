import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Installation } from '../installation';

/** Nothing may be loaded from, or sent to, anywhere but the app's own host. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The file that a URL's path names inside the folder; null if it would lie anywhere else. */
export function resolveAsset(
  folder: string,
  urlPath: string,
  paths: typeof path.posix = path,
): string | null {
  let decoded: string;
  try {
    decoded = decodeURIComponent(urlPath);
  } catch {
    return null;
  }
  if (/[\0:]/.test(decoded)) return null;
  const file = paths.join(folder, decoded === '/' ? 'index.html' : decoded);
  const inside = paths.relative(folder, file);
  return inside === '' || inside.startsWith('..') || paths.isAbsolute(inside) ? null : file;
}

export interface Asset {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

/** One of the built window's files, with the same headers in both hosts. */
export async function readAsset({ codeFolder }: Installation, urlPath: string): Promise<Asset> {
  const file = resolveAsset(path.join(codeFolder, '..', 'renderer'), urlPath);
  const type = file && TYPES[path.extname(file)];
  const body = type && (await readFile(file).catch(() => null));
  if (!body)
    return { status: 404, headers: { ...SECURITY_HEADERS, 'Content-Type': 'text/plain' }, body: 'Not found' };
  return { status: 200, headers: { ...SECURITY_HEADERS, 'Content-Type': type }, body };
}
