import type { ImportFindings } from '@planfront/import';
import type { Wording } from './wording';

export const IMPORT: Wording<ImportFindings> = {};
