import { createHash } from 'node:crypto';
import { cohortSchema, decodeJson, UserError, type Cohort } from '@planfront/cohort';
import { z } from 'zod';

export const COHORT_EXTENSION = '.planfront';
const FORMAT_VERSION = 1;

const envelopeSchema = z.object({
  format: z.literal('planfront'),
  version: z.int().min(1),
  savedAt: z.string().optional(),
  checksum: z.string().optional(),
  cohort: z.unknown().optional(),
});

export interface Stored {
  readonly cohort: Cohort;
  readonly savedAt: string;
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The checksum catches damage that leaves valid JSON, such as one changed digit of a dose. */
export function encodeCohort(cohort: Cohort): string {
  const body = JSON.stringify(cohort);
  const head = {
    format: 'planfront',
    version: FORMAT_VERSION,
    savedAt: new Date().toISOString(),
    checksum: sha256(body),
  };
  return `${JSON.stringify(head).slice(0, -1)},\n"cohort":${body}}\n`;
}

/** Throws `newer-version` or `damaged-cohort`. */
export function decodeCohort(bytes: Uint8Array, file: string): Stored {
  const damaged = (sign: string): UserError =>
    new UserError(
      'damaged-cohort',
      `${file} is damaged, or is not a Planfront cohort: ${sign}. Restore it from a backup.`,
    );
  let envelope: z.infer<typeof envelopeSchema>;
  try {
    envelope = envelopeSchema.parse(JSON.parse(decodeJson(bytes)));
  } catch {
    throw damaged(bytes.length === 0 ? 'it is empty' : 'it is cut off or garbled');
  }
  if (envelope.version > FORMAT_VERSION) {
    throw new UserError(
      'newer-version',
      `${file} was saved by a newer Planfront, and has been left as it is. Update Planfront to open it.`,
    );
  }
  if (sha256(JSON.stringify(envelope.cohort ?? null)) !== envelope.checksum)
    throw damaged('its content has changed since Planfront saved it');
  const cohort = cohortSchema.safeParse(envelope.cohort);
  if (!cohort.success) throw damaged(`"${cohort.error.issues[0]!.path.join('.')}" is not as it should be`);
  return { cohort: cohort.data, savedAt: envelope.savedAt ?? '' };
}

export function isDamage(error: unknown): error is UserError {
  return error instanceof UserError && error.code === 'damaged-cohort';
}
