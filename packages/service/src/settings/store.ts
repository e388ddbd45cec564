import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeJson, UserError } from '@planfront/cohort';
import { keepAside, readIfThere, whyFailed, writeAtomically } from '@planfront/library';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, settingsSchema, type Settings } from './schema';

interface Loaded {
  readonly settings: Settings;
  readonly state: 'sound' | 'damaged' | 'newer' | 'unreadable';
  readonly problem: string | null;
}

/** One user's settings. Read afresh each time, since the window and a browser host may both be running. */
export class SettingsStore {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'settings.json');
  }

  get settings(): Settings {
    return this.load().settings;
  }

  get problem(): string | null {
    return this.load().problem;
  }

  update(change: (settings: Settings) => Partial<Settings>): void {
    const { settings, state, problem } = this.load();
    if (state === 'newer' || state === 'unreadable') throw new UserError('settings-not-saved', problem!);
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      if (state === 'damaged') keepAside(this.path);
      writeAtomically(this.path, JSON.stringify({ ...settings, ...change(settings) }, null, 1));
    } catch (error) {
      throw new UserError(
        'settings-not-saved',
        `The settings could not be saved to ${this.path}: ${whyFailed(error)}.`,
      );
    }
  }

  private load(): Loaded {
    const defaults = (state: Loaded['state'], fault: string): Loaded => ({
      settings: DEFAULT_SETTINGS,
      state,
      problem: `The settings in ${this.path} ${fault}. The defaults are in use, the default library folder among them.`,
    });
    let bytes: Buffer | null;
    try {
      bytes = readIfThere(this.path);
    } catch (error) {
      return defaults('unreadable', `cannot be read: ${whyFailed(error)}`);
    }
    if (!bytes) return { settings: DEFAULT_SETTINGS, state: 'sound', problem: null };
    try {
      const data = JSON.parse(decodeJson(bytes)) as { version: number };
      if (data.version > SETTINGS_VERSION)
        return defaults('newer', 'are from a newer Planfront, and are left as they are');
      return { settings: settingsSchema.parse(data), state: 'sound', problem: null };
    } catch {
      return defaults('damaged', 'are damaged, and will be kept under another name');
    }
  }
}
