import type { Installation } from '@planfront/service';
import { amount, parse, SWITCH, TEXT, UsageError } from '../arguments';
import { hasDisplay, openInBrowser } from '../serve/desktop';
import { startBrowserHost } from '../serve/server';
import { print } from '../terminal';

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags } = parse(args, { port: TEXT, 'no-open': SWITCH }, 'none');
  const port = amount('port', flags.port) ?? 0;
  if (!Number.isInteger(port) || port > 65535)
    throw new UsageError('--port takes a whole number up to 65535.');
  const host = await startBrowserHost(installation, port);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => void host.close());
  print(host.url);
  if (!flags['no-open'] && hasDisplay()) openInBrowser(host.url);
}
