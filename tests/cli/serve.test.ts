import { request } from 'node:http';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';

const HOME = JSON.stringify({ type: 'start', client: 'test', id: 1, method: 'home', params: {} });

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
function statusOf(url, path, { headers = {}, body } = {}) {
  return new Promise((resolve, reject) => {
    const { hostname, port } = new URL(url);
    request({ hostname, port, path, headers, method: body ? 'POST' : 'GET' }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(body);
  });
}

test('serve prints a loopback URL whose token differs each time, and sends the security policy', async () => {
  const { serve } = scratch();
  const [first, second] = [await serve(), await serve()];
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  expect(new URL(first.url).pathname).not.toBe(new URL(second.url).pathname);
  const response = await fetch(first.url);
  expect(await response.text()).toContain('<title>Planfront</title>');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
});

test('a request needs the token, its own Host and its own Origin', async () => {
  const { url } = await scratch().serve();
  const { pathname, origin, port } = new URL(url);
  const api = (headers, path = `${pathname}api`) => statusOf(url, path, { headers, body: HOME });
  expect(await api({ origin })).toBe(200);
  expect(await statusOf(url, '/')).toBe(403);
  expect(await api({}, '/api')).toBe(403);
  expect(await api({}, `/${'x'.repeat(32)}/api`)).toBe(403);
  expect(await api({ host: `planfront.invalid:${port}` })).toBe(403);
  expect(await statusOf(url, pathname, { headers: { host: 'planfront.invalid' } })).toBe(403);
  for (const other of ['http://planfront.invalid', 'null', 'http://127.0.0.1:1'])
    expect(await api({ origin: other })).toBe(403);
});

test("only the window's own files are served", async () => {
  const { url } = await scratch().serve();
  for (const path of ['../main/cli.js', '..%2Fmain%2Fcli.js', '..%5Cmain%5Ccli.js', '%E0%A4%A', 'assets']) {
    expect(await statusOf(url, new URL(url).pathname + path), path).toBe(404);
  }
});

test('a port that is in use gets a message', async () => {
  const { serve, run } = scratch();
  const { port } = new URL((await serve()).url);
  expect(run('serve', '--no-open', '--port', port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});

test.runIf(process.platform === 'linux')(
  'without a display, planfront says so in one line and serves the app',
  async () => {
    const host = await scratch().serve({ args: [], env: { DISPLAY: '', WAYLAND_DISPLAY: '' } });
    expect((await host.ask('home')).cohorts).toEqual([]);
    expect(host.errors()).toMatch(/^There is no display, [^\n]*browser[^\n]*\n$/);
  },
);
