import type { TableFindings } from '@planfront/read-tables';
import { TABLE_FILES } from './read-tables-files';
import { TABLE_QUESTIONS } from './read-tables-questions';
import { TABLE_ROWS } from './read-tables-rows';
import type { Wording } from './wording';

export const READ_TABLES: Wording<TableFindings> = { ...TABLE_FILES, ...TABLE_QUESTIONS, ...TABLE_ROWS };
