import { createHash } from 'node:crypto';
import { changeBodySchema, type Change, type ChangeBody } from '@planfront/cohort';

const ID_LENGTH = 32;
const BEFORE_ID = '{"id":"';
const BEFORE_BODY = '","change":';
const BODY_START = BEFORE_ID.length + ID_LENGTH + BEFORE_BODY.length;
const [NEWLINE, COMMA] = Buffer.from('\n,');

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The change is sound, but holds something that this version does not know. */
export class UnknownChange extends Error {}

/**
 * Changes, each with the line of JSON that stores it. A change's ID is the hash of its text, so that damage to one
 * line is seen, even in one digit of a dose, and spoils no other line. A line is parsed only once.
 */
export class ChangeLines {
  private readonly known = new Map<string, { change: Change; line: Buffer }>();

  /** The change comes back as it will be read, so that its author holds just what everyone else will. */
  seal(body: ChangeBody): Change {
    const text = Buffer.from(JSON.stringify(body));
    const id = idOf(text);
    const line = Buffer.concat([Buffer.from(BEFORE_ID + id + BEFORE_BODY), text, Buffer.from('}')]);
    return this.known.get(id)?.change ?? this.remember(id, line);
  }

  lineOf({ id }: Change): Buffer {
    return this.known.get(id)!.line;
  }

  /** Every sound change in the bytes, whatever lies between them. */
  read(bytes: Buffer): Change[] {
    const changes = new Set<Change>();
    for (let start = 0; start < bytes.length;) {
      const found = bytes.indexOf(NEWLINE!, start);
      const end = found < 0 ? bytes.length : found;
      const change = this.readLine(bytes.subarray(start, bytes[end - 1] === COMMA ? end - 1 : end));
      if (change) changes.add(change);
      start = end + 1;
    }
    return [...changes];
  }

  private readLine(line: Buffer): Change | null {
    const id = line.toString('latin1', BEFORE_ID.length, BEFORE_ID.length + ID_LENGTH);
    const known = this.known.get(id);
    if (known) return known.line.equals(line) ? known.change : null;
    const isFramed = line.toString('latin1', 0, BODY_START) === BEFORE_ID + id + BEFORE_BODY;
    if (
      !isFramed ||
      line.toString('latin1', line.length - 1) !== '}' ||
      idOf(line.subarray(BODY_START, -1)) !== id
    )
      return null;
    // A copy, or the line would keep its whole file in memory.
    return this.remember(id, Buffer.from(line));
  }

  private remember(id: string, line: Buffer): Change {
    const body = changeBodySchema.safeParse(JSON.parse(line.toString('utf8', BODY_START, line.length - 1)));
    if (!body.success) throw new UnknownChange(body.error.issues[0]?.path.join('.'));
    const change = { id, ...body.data };
    this.known.set(id, { change, line });
    return change;
  }
}

function idOf(text: Buffer): string {
  return sha256(text).slice(0, ID_LENGTH);
}
