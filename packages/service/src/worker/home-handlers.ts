import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PROTOCOLS, checkProtocol, readProtocol, UserError } from '@planfront/cohort';
import { checkLibraryFolder, decodeCohort, safeFileName } from '@planfront/library';
import { letterheadOf } from '../documents';
import { VERSION } from '../installation';
import { sampleCohort } from '../sample';
import { runChecks, verificationFile } from '../verification';
import type { About, Home } from '../views/types';
import { outputFile, type Context, type Handlers } from './context';

type Names =
  | 'home'
  | 'about'
  | 'savePreferences'
  | 'openSample'
  | 'adoptCohort'
  | 'removeCohort'
  | 'template'
  | 'verify'
  | 'checkProtocol'
  | 'readProtocol'
  | 'protocolFile'
  | 'saveProtocol'
  | 'removeProtocol';

/** The build lists the packages that it bundles, but not the font that one of them carries. */
const FONT = {
  name: 'Roboto',
  version: '3',
  identifier: 'OFL-1.1',
  text: 'Copyright The Roboto Project Authors. Under the SIL Open Font License, version 1.1.',
};

/** What needs no open cohort: the library, the settings and the protocols. */
export function homeHandlers({ installation, library, settings, solver }: Context): Handlers<Names> {
  const home = (): Home => {
    const { cohorts, problem } = library.list();
    const { preferences, protocols } = settings.settings;
    return {
      version: VERSION,
      preferences,
      libraryFolder: library.folder,
      cohorts,
      builtInProtocols: BUILT_IN_PROTOCOLS,
      ownProtocols: protocols,
      problems: [settings.problem, problem].filter((text) => text !== null),
    };
  };

  return {
    home,
    about: () => {
      const { electron, chrome, node } = process.versions;
      const versions = Object.entries({
        Planfront: VERSION,
        Electron: electron,
        Chromium: chrome,
        Node: node,
      });
      const licences = ['.', '../renderer'].flatMap(
        (folder) =>
          JSON.parse(
            readFileSync(join(installation.codeFolder, folder, 'licences.json'), 'utf8'),
          ) as About['licences'],
      );
      return {
        versions: versions.flatMap(([name, version]) => (version ? [{ name, version }] : [])),
        dataFolder: installation.dataFolder,
        licences: [...new Map([...licences, FONT].map((entry) => [entry.name, entry])).values()].sort(
          (a, b) => a.name.localeCompare(b.name),
        ),
      };
    },
    savePreferences: async (changes) => {
      if (changes.libraryFolder) checkLibraryFolder(changes.libraryFolder);
      if (changes.logo) (await import('@planfront/report')).checkLogo(Buffer.from(changes.logo, 'base64'));
      settings.update(({ preferences }) => ({ preferences: { ...preferences, ...changes } }));
      return home();
    },
    openSample: async () => {
      const sample = await sampleCohort();
      const kept = library.list().cohorts.find(({ name, summary }) => summary && name === sample.name);
      return { cohort: (kept ?? library.create(sample)).path };
    },
    adoptCohort: ({ file }) => ({
      cohort: library.create(decodeCohort(Buffer.from(file.base64, 'base64'), file.name).cohort).path,
    }),
    removeCohort: ({ cohort }) => {
      library.remove(cohort);
      return home();
    },
    template: async ({ protocol }) => {
      const { importTemplate } = await import('@planfront/report');
      return outputFile({
        name: `${safeFileName(protocol.name)} template.xlsx`,
        bytes: importTemplate(protocol),
      });
    },
    verify: async () => {
      const checks = await runChecks(solver);
      return {
        checks,
        file: outputFile(
          await verificationFile(checks, letterheadOf(installation, settings.settings.preferences)),
        ),
      };
    },

    checkProtocol: ({ draft }) => checkProtocol(draft),
    readProtocol: ({ file }) => readProtocol(Buffer.from(file.base64, 'base64'), file.name),
    protocolFile: ({ protocol }) =>
      outputFile({
        name: `${safeFileName(protocol.name)}.json`,
        bytes: Buffer.from(`${JSON.stringify(protocol, null, 2)}\n`),
      }),
    saveProtocol: ({ protocol }) => {
      if (BUILT_IN_PROTOCOLS.some(({ name }) => name === protocol.name)) {
        throw new UserError(
          'bad-protocol',
          `"${protocol.name}" is the name of a built-in protocol. Give yours a name of its own.`,
        );
      }
      settings.update(({ protocols }) => ({
        protocols: [...protocols.filter(({ name }) => name !== protocol.name), protocol],
      }));
      return home();
    },
    removeProtocol: ({ name }) => {
      settings.update(({ protocols }) => ({
        protocols: protocols.filter((protocol) => protocol.name !== name),
      }));
      return home();
    },
  };
}
