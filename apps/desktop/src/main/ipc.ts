import { CHANNELS, type DesktopCalls } from '@planfront/service/client';
import { ipcMain } from 'electron';
import { z } from 'zod';
import { isOwnUrl } from './scheme';

const ARGUMENTS: Readonly<Record<keyof DesktopCalls, z.ZodType>> = {
  // The service validates its own messages.
  exchange: z.unknown(),
  saveFile: z.strictObject({ name: z.string(), base64: z.string() }),
  chooseFolder: z.string(),
  showing: z.strictObject({ path: z.string(), name: z.string() }).nullable(),
  openFolder: z.undefined(),
  readListedFile: z.strictObject({ id: z.int(), offset: z.int().min(0), length: z.int().min(0) }),
};

/** One check of the sender and one of the argument, for every channel. */
export function answerCalls(calls: DesktopCalls): void {
  for (const name of Object.keys(CHANNELS) as (keyof DesktopCalls)[]) {
    ipcMain.handle(CHANNELS[name], (event, argument: unknown) => {
      if (!isOwnUrl(event.senderFrame?.url)) throw new Error('Only Planfront’s own page may call it.');
      return calls[name](ARGUMENTS[name].parse(argument) as never);
    });
  }
}
