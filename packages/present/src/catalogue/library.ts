import type { LibraryFindings } from '@planfront/library';
import type { Wording } from './wording';

export const LIBRARY: Wording<LibraryFindings> = {};
