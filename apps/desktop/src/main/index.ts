import { resolve } from 'node:path';
import { COHORT_EXTENSION } from '@planfront/library';
import { defaultDataFolder, describeFault, Service } from '@planfront/service';
import { app, dialog, Menu, session } from 'electron';
import { DesktopState } from './desktop-state';
import { chooseFolder, chooseImportFolder, saveFile } from './dialogs';
import { answerCalls } from './ipc';
import { ListedFiles } from './listed-files';
import { MainWindow } from './main-window';
import { menuTemplate } from './menu';
import { registerScheme, serveWindow } from './scheme';
import { lockDownContents, lockDownSession } from './security';
import { makeWindowFolder } from './window-folder';

const MAX_RECENT = 8;
/** A save to a share that has gone away may never return, and a process without a window blocks the next start. */
const QUIT_DEADLINE_MS = 60_000;

const installation = { codeFolder: import.meta.dirname, dataFolder: defaultDataFolder() };
const windowFolder = makeWindowFolder(installation.dataFolder);

let mainWindow: MainWindow | undefined;
/** Cohorts that were double-clicked before there was a window. */
const early: string[] = [];

function openCohorts(args: readonly string[], workingFolder: string): void {
  for (const arg of args.filter((text) => text.toLowerCase().endsWith(COHORT_EXTENSION))) {
    const cohort = resolve(workingFolder, arg);
    if (mainWindow) mainWindow.send({ name: 'open-cohort', cohort });
    else early.push(cohort);
  }
  mainWindow?.bringForward();
}

function start(): void {
  const service = new Service(installation);
  const state = new DesktopState(windowFolder);
  lockDownSession(session.defaultSession);
  serveWindow(installation);
  const shown = new MainWindow(installation.codeFolder, state, service);
  mainWindow = shown;

  const showMenu = (hasCohort: boolean): void => {
    const template = menuTemplate(
      { recent: state.values.recent, hasCohort, isMac: process.platform === 'darwin' },
      (command) => shown.send(command),
    );
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  };
  showMenu(false);
  const listedFiles = new ListedFiles();
  answerCalls({
    exchange: (message) => service.exchange(message),
    saveFile: (file) => saveFile(shown.browserWindow, state, file),
    chooseFolder: (current) => chooseFolder(shown.browserWindow, current),
    openFolder: async () => {
      const folder = await chooseImportFolder(shown.browserWindow, state);
      return folder === null ? null : listedFiles.list(folder);
    },
    readListedFile: ({ id, offset, length }) => listedFiles.read(id, offset, length),
    showing: async (cohort) => {
      if (cohort)
        state.update({
          recent: [cohort, ...state.values.recent.filter(({ path }) => path !== cohort.path)].slice(
            0,
            MAX_RECENT,
          ),
        });
      showMenu(cohort !== null);
      shown.hear(cohort?.path ?? null);
    },
  });
  openCohorts([...early, ...process.argv.slice(1)], process.cwd());

  process.on('uncaughtExceptionMonitor', (error) => service.log(`main process: ${describeFault(error)}`));
  // By now the window has closed, and its last change has been asked for.
  app.once('will-quit', (event) => {
    event.preventDefault();
    setTimeout(() => app.exit(1), QUIT_DEADLINE_MS).unref();
    void service.close().finally(() => app.exit(0));
  });
}

app.setPath('userData', windowFolder);

if (app.requestSingleInstanceLock()) {
  registerScheme();
  // The app has no use for a proxy, and looking for one is network traffic.
  app.commandLine.appendSwitch('no-proxy-server');
  // Or Electron builds its default menu first.
  Menu.setApplicationMenu(null);
  app.on('web-contents-created', (_event, contents) => lockDownContents(contents));
  app.on('second-instance', (_event, args, workingFolder) => openCohorts(args, workingFolder));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openCohorts([path], '');
  });
  app.on('window-all-closed', () => app.quit());
  // Never `await` this here: ready does not fire until this module has finished loading.
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      dialog.showErrorBox('Planfront could not start', String(error));
      app.exit(1);
    });
} else app.quit();
