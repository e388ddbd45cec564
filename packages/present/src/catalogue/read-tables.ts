import type { TableFindings } from '@planfront/read-tables';
import type { Wording } from './wording';

export const READ_TABLES: Wording<TableFindings> = {};
