import type { RtFindings } from '@planfront/read-rt';
import type { Wording } from './wording';

export const READ_RT: Wording<RtFindings> = {};
