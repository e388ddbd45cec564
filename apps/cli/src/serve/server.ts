import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UserError } from '@planfront/cohort';
import { errorCode } from '@planfront/library';
import { describeFault, readAsset, SECURITY_HEADERS, Service, type Installation } from '@planfront/service';

/** Files travel in parts; only a whole cohort, when one is dropped on the window, comes near this. */
const MAX_BODY_BYTES = 400 * 1024 * 1024;

export interface BrowserHost {
  readonly url: string;
  close(): Promise<void>;
}

/** The window and the service over HTTP, for this PC alone, and for whoever knows the URL. */
export async function startBrowserHost(installation: Installation, port = 0): Promise<BrowserHost> {
  const server = createServer();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new UserError({ code: errorCode(error) === 'EADDRINUSE' ? 'port/in-use' : 'port/refused', port });
  }
  const bound = (server.address() as AddressInfo).port;
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${bound}`).host);
  // As the first part of the path, the token goes with every relative request, and no other port's page sees it.
  const prefix = `/${randomBytes(24).toString('base64url')}/`;
  const service = new Service(installation);

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { host = '', origin } = request.headers;
    const path = request.url!.split('?')[0]!;
    // A page elsewhere can point its own name at this address, or send a request from its own origin.
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`))
      return refuse(response, 403, 'Not from there.');
    if (!startsWithSecret(path, prefix))
      return refuse(response, 403, 'Open the whole address that Planfront printed when it started.');
    const route = path.slice(prefix.length - 1);

    if (route !== '/api') {
      if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Use GET.');
      const { status, headers, body } = await readAsset(installation, route);
      return void response.writeHead(status, headers).end(body);
    }
    if (request.method !== 'POST') return refuse(response, 405, 'Use POST.');
    const body = await readBody(request);
    if (body === null) return refuse(response, 413, 'That is too large.');
    const reply = await service.exchange(parseJson(body));
    response
      .writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/json' })
      .end(JSON.stringify(reply));
  };
  server.on('request', (request, response) => {
    answer(request, response).catch((error: unknown) => {
      service.log(`request failed: ${describeFault(error)}`);
      response.destroy();
    });
  });

  return {
    url: `http://${hosts[0]}${prefix}`,
    close: async () => {
      server.close();
      await service.close();
      server.closeAllConnections();
    },
  };
}

function startsWithSecret(path: string, secret: string): boolean {
  const [given, wanted] = [Buffer.from(path).subarray(0, secret.length), Buffer.from(secret)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response
    .writeHead(status, {
      ...SECURITY_HEADERS,
      'Content-Type': 'text/plain; charset=utf-8',
      Connection: 'close',
    })
    .end(text);
}

async function readBody(request: IncomingMessage): Promise<string | null> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** The service refuses whatever is not a message. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
