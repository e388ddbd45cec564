import { basename, dirname, extname, join } from 'node:path';
import { UserError } from '@planfront/cohort';
import { writeOutput } from '@planfront/library';
import { say } from '@planfront/present';
import { failure, type Outcome, type OutputFile } from '@planfront/service/client';
import { app, dialog, type BrowserWindow } from 'electron';
import type { DesktopState } from './desktop-state';

const KINDS: Readonly<Record<string, string>> = {
  pdf: 'PDF document',
  xlsx: 'Excel workbook',
  csv: 'CSV file',
  png: 'PNG picture',
  json: 'Planfront protocol',
  planfront: 'Planfront cohort',
};

export async function saveFile(
  parent: BrowserWindow,
  state: DesktopState,
  { name, base64 }: OutputFile,
): Promise<Outcome<string | null>> {
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    defaultPath: join(state.values.saveFolder ?? documentsFolder(), basename(name)),
    filters: [{ name: KINDS[extension] ?? extension, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return { ok: true, value: null };
  state.update({ saveFolder: dirname(filePath) });
  try {
    writeOutput(filePath, Buffer.from(base64, 'base64'));
    return { ok: true, value: basename(filePath) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return failure('not-saved', say(error.finding));
  }
}

export async function chooseFolder(parent: BrowserWindow, current: string): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(parent, {
    defaultPath: current,
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}

export async function chooseImportFolder(parent: BrowserWindow, state: DesktopState): Promise<string | null> {
  const {
    filePaths: [importFolder],
  } = await dialog.showOpenDialog(parent, {
    defaultPath: state.values.importFolder ?? documentsFolder(),
    properties: ['openDirectory'],
  });
  if (importFolder) state.update({ importFolder });
  return importFolder ?? null;
}

/** Electron throws when Documents is redirected to a server that is offline. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return app.getPath('home');
  }
}
