import { DEFAULT_PROTOCOL, type Cohort } from '@planfront/cohort';
import { fileFromBytes } from '@planfront/files';
import { Batch } from '@planfront/import';
import csv from '../../../resources/sample/synthetic-prostate.csv?raw';

/** Read as any spreadsheet is. */
export async function sampleCohort(): Promise<Cohort> {
  const batch = await Batch.open([fileFromBytes('synthetic-prostate.csv', Buffer.from(csv))]);
  const { plans, skipped, notices } = await batch.read({ protocol: DEFAULT_PROTOCOL });
  return { name: 'Synthetic sample', protocol: DEFAULT_PROTOCOL, plans, skipped, notices };
}
