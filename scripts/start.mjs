import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { provideElectron } from './electron.mjs';
import { build, ROOT } from './workspace.mjs';

build();
// `npm start -- analyse plans.xlsx` runs that command, from the folder in which it was typed.
if (process.argv.length === 2) provideElectron();
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(ROOT, 'out/main/cli.js')).href);
