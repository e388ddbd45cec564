import type { OutputFile } from '../views/types';
import type { Outcome } from '../wire';
import type { Exchange } from './client';

/** What the desktop's menus, and a double-clicked file, ask of the window. */
export type Command =
  | {
      readonly name:
        'home' | 'open-files' | 'open-folder' | 'report' | 'export' | 'check' | 'protocol' | 'settings';
    }
  | { readonly name: 'undo' | 'redo' | 'find' | 'help' | 'verify' | 'about' | 'recovered' }
  | { readonly name: 'open-cohort'; readonly cohort: string };

/** All that differs between Electron and a browser. */
export interface HostCalls {
  exchange: Exchange;
  /** The value is the name saved under, or null if the user chose not to save. */
  saveFile(file: OutputFile): Promise<Outcome<string | null>>;
  chooseFolder(current: string): Promise<string | null>;
  /** Says that the page now listens for commands, or that it shows another cohort. */
  showing(cohort: { path: string; name: string } | null): Promise<void>;
}

export interface Bridge extends HostCalls {
  onCommand(listener: (command: Command) => void): void;
}

/** The IPC channel of each call. Main and preload both go by this map. */
export const CHANNELS: Readonly<Record<keyof HostCalls, string>> = {
  exchange: 'planfront:exchange',
  saveFile: 'planfront:save-file',
  chooseFolder: 'planfront:choose-folder',
  showing: 'planfront:showing',
};

export const COMMAND_CHANNEL = 'planfront:command';
