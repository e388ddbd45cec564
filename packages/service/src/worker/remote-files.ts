import { fileName, UserError } from '@planfront/cohort';
import type { InputFile } from '@planfront/files';
import type { Read, Supply } from '../wire';

const MAX_PART_BYTES = 8 * 1024 * 1024;

/** Files that stay with the client, and are fetched a part at a time. Nothing of them touches the disk. */
export class RemoteFiles {
  private readonly waiting = new Map<
    number,
    { resolve(base64: string | null): void; reject(reason: unknown): void }
  >();
  private unsent: Read[] = [];
  private tickets = 0;

  constructor(
    private readonly ask: (reads: readonly Read[]) => void,
    private readonly throwIfCancelled: () => void,
  ) {}

  file(index: number, name: string, size: number): InputFile {
    return {
      name,
      size,
      read: async (offset, length) => {
        const bytes = Buffer.alloc(Math.max(0, Math.min(length, size - offset)));
        for (let at = 0; at < bytes.length; at += MAX_PART_BYTES) {
          const wanted = Math.min(MAX_PART_BYTES, bytes.length - at);
          const base64 = await this.fetch({
            ticket: ++this.tickets,
            file: index,
            offset: offset + at,
            length: wanted,
          });
          if (base64 === null || bytes.write(base64, at, 'base64') !== wanted) {
            throw new UserError({ code: 'unreadable/changed', file: fileName(name) });
          }
        }
        return bytes;
      },
    };
  }

  supply(supplies: readonly Supply[]): void {
    for (const { ticket, base64 } of supplies) {
      this.waiting.get(ticket)?.resolve(base64);
      this.waiting.delete(ticket);
    }
  }

  abandon(reason: unknown): void {
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  /** Reads that are started together travel together. */
  private fetch(read: Read): Promise<string | null> {
    this.throwIfCancelled();
    if (this.unsent.push(read) === 1) setImmediate(() => this.ask(this.unsent.splice(0)));
    return new Promise((resolve, reject) => this.waiting.set(read.ticket, { resolve, reject }));
  }
}
