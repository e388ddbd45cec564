import { UserError } from '@planfront/cohort';
import { errorCode } from '@planfront/library';
import { say } from '@planfront/present';
import { defaultDataFolder, VERSION, type Installation } from '@planfront/service';
import { UsageError } from './arguments';
import { run as analyse } from './commands/analyse';
import { HELP } from './help';
import { note, print } from './terminal';

type Command = () => Promise<{ run(args: string[], installation: Installation): Promise<void> }>;

/** `analyse` holds what most commands need, and is in the file that is kept compiled. The others are loaded when run. */
const COMMANDS = new Map<string | undefined, Command>([
  [undefined, () => import('./commands/open')],
  ['serve', () => import('./commands/serve')],
  ['analyse', async () => ({ run: analyse })],
  ['analyze', async () => ({ run: analyse })],
  ['report', () => import('./commands/report')],
  ['explain', () => import('./commands/explain')],
  ['check', () => import('./commands/check')],
  ['measure', () => import('./commands/measure')],
  ['history', () => import('./commands/history')],
  ['verify', () => import('./commands/verify')],
]);

/** Runs a command line. A failure is worded on standard error, and sets the exit code. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may stop listening before the end.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') note(`The output could not be written: ${error.message}`);
    process.exit(errorCode(error) === 'EPIPE' ? 0 : 1);
  });
  try {
    await dispatch(args);
  } catch (error) {
    process.exitCode = error instanceof UsageError ? 2 : 1;
    if (error instanceof UsageError) note(`${error.message} See "planfront --help".`);
    else if (error instanceof UserError) note(say(error.finding));
    else
      note(
        `Planfront met a fault of its own, and gives no result. Please report it.\n${(error as Error).stack}`,
      );
  }
}

async function dispatch([name, ...args]: string[]): Promise<void> {
  if (name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h')) return print(HELP);
  if (name === '--version' || name === '-v') return print(VERSION);
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command "${name}".`);
  const { run } = await command();
  await run(args, { codeFolder: import.meta.dirname, dataFolder: defaultDataFolder() });
}
