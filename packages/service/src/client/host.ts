import type { OutputFile } from '../views/types';
import type { Outcome } from '../wire';
import type { Exchange } from './client';
import type { Command } from './commands';

/** What both Electron and a browser do, each in its own way. */
export interface HostCalls {
  exchange: Exchange;
  /** The value is the name saved under, or null if the user chose not to save. */
  saveFile(file: OutputFile): Promise<Outcome<string | null>>;
  chooseFolder(current: string): Promise<string | null>;
  /** Says that the page now listens for commands, or that it shows another cohort. */
  showing(cohort: { path: string; name: string } | null): Promise<void>;
}

/** Each name is a path that begins with the name of the folder chosen. */
export interface FolderListing {
  readonly files: readonly { readonly id: number; readonly name: string; readonly size: number }[];
  /** The files and folders that are there, but could not be looked into. */
  readonly unread: readonly string[];
}

/** The desktop lists a folder itself, because Chromium's listing leaves out what it cannot read, and does not say so. */
export interface DesktopCalls extends HostCalls {
  /** Lets the user choose a folder to import. Null if they cancel. */
  openFolder(): Promise<FolderListing | null>;
  /** Bytes of a file that `openFolder` has listed, as base64. */
  readListedFile(part: { id: number; offset: number; length: number }): Promise<string>;
}

export interface Bridge extends DesktopCalls {
  onCommand(listener: (command: Command) => void): void;
}

/** The IPC channel of each call. Main and preload both go by this map. */
export const CHANNELS: Readonly<Record<keyof DesktopCalls, string>> = {
  exchange: 'planfront:exchange',
  saveFile: 'planfront:save-file',
  chooseFolder: 'planfront:choose-folder',
  showing: 'planfront:showing',
  openFolder: 'planfront:open-folder',
  readListedFile: 'planfront:read-listed-file',
};

export const COMMAND_CHANNEL = 'planfront:command';
