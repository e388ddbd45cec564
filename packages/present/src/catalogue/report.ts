import type { NoValues } from '@planfront/cohort';
import type { Wording } from './wording';

/** The report package lies beyond this one, so its findings are declared beside their words. */
interface ReportFindings {
  'no-font': { folder: string };
  'bad-logo/format': NoValues;
  'bad-logo/damaged': NoValues;
  'bad-logo/unusual': NoValues;
  'bad-logo/size': { width: number; height: number };
}

declare module '@planfront/cohort' {
  interface Findings extends ReportFindings {}
}

export const REPORT: Wording<ReportFindings> = {
  'no-font': ({ folder }) =>
    `The font for reports could not be read from ${folder}. Install Planfront again.`,
  'bad-logo/format': () => 'The logo is not a PNG or JPEG picture. Save it as one of those.',
  'bad-logo/damaged': () =>
    'The logo is damaged or incomplete. Save it again from a picture program, or choose another.',
  'bad-logo/unusual': () => 'The logo is a kind of JPEG that a PDF cannot hold. Save it again as a PNG.',
  'bad-logo/size': ({ width, height }) => `The logo is ${width} × ${height} pixels. Use a smaller copy.`,
};
