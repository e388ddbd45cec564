import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '@planfront/library';
import { z } from 'zod';

export const STATE_FILE = 'desktop.json';

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  isMaximized: z.boolean().optional(),
  /** Where the last report was saved. */
  saveFolder: z.string().optional(),
  /** The folder that was last imported. */
  importFolder: z.string().optional(),
  recent: z.array(z.object({ path: z.string(), name: z.string() })).default([]),
});

export type DesktopValues = z.infer<typeof schema>;

/** Conveniences that only the desktop has. Losing them costs nothing, so no failure here is reported. */
export class DesktopState {
  values: DesktopValues = { recent: [] };
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, STATE_FILE);
    try {
      this.values = schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      // A first start.
    }
  }

  update(changes: Partial<DesktopValues>): void {
    this.values = { ...this.values, ...changes };
    try {
      writeAtomically(this.path, JSON.stringify(this.values));
    } catch {
      // They hold for this run.
    }
  }
}
