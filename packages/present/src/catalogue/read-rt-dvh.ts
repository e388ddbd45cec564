import type { DvhFault, DvhRefusals } from '@planfront/read-rt';
import type { Wording } from './wording';

const DAMAGED = 'The file is cut off or damaged: export it again.';
const EXPORT_ABSOLUTE = 'Export it with absolute dose, in Gy or cGy.';

const FILE_FAULTS = {
  'too-large': 'is larger than 200 MB. Export fewer structures, or wider bins.',
  'unknown-layout':
    'is neither DICOM nor a DVH in a known layout. Export DICOM-RT, or a cumulative DVH as text.',
  'no-structures': 'has no structure with a DVH. If it is cut off, export it again.',
  'eclipse-labels':
    'looks like an Eclipse DVH, but has no line that starts with "Structure:". If it is cut off, export it again; if it is in another language, export it in English or as DICOM-RT.',
};

const TABLE_FAULTS: Record<DvhFault, string> = {
  'no-table': `has no table. ${DAMAGED}`,
  'no-rows': `has no rows. ${DAMAGED}`,
  'one-row': `has fewer than two rows. ${DAMAGED}`,
  'long-row': `is in a row with more cells than there are headings. ${DAMAGED}`,
  'unknown-column-unit': `has a column with an unknown unit. ${DAMAGED}`,
  'unknown-volume-unit': `has an unknown unit of volume. ${DAMAGED}`,
  'no-volume-unit': 'has no unit of volume. Add (%) or (cc) to its heading.',
  'no-dose-unit': `does not give its dose in Gy or cGy. ${EXPORT_ABSOLUTE}`,
  'no-prescription': `gives dose in %, and its plan has no prescribed dose. ${EXPORT_ABSOLUTE}`,
  'doses-disagree': `has a relative dose that does not fit the absolute one. ${DAMAGED}`,
  'no-volume': 'has no volume. Check its contours and dose, and export it again.',
  'looks-like-cgy': 'has doses that no treatment gives. If they are in cGy, say so in the file.',
  negative: `has a negative number. ${DAMAGED}`,
  'dose-falls': `has a dose lower than the one before. ${DAMAGED}`,
  'impossible-dose': `has an impossible dose. ${DAMAGED}`,
  rises: 'rises. If it is differential, export the cumulative DVH; otherwise the file is damaged.',
  'starts-late': `does not start at no dose, so its whole volume is unknown. ${DAMAGED}`,
  'uneven-bins': `has bins of unequal width. ${DAMAGED}`,
};

function dvhAt({ file, line, structure }: { file: string; line: number; structure: string }): string {
  return `${file}, line ${line}: the DVH of ${structure}`;
}

export const DVH_REFUSALS: Wording<DvhRefusals> = {
  'bad-dvh/file': ({ file, fault }) => `${file} ${FILE_FAULTS[fault]}`,
  'bad-dvh/unnamed-columns': ({ file, line }) =>
    `${file}, line ${line}: a pair of dose and volume columns has no structure name. Put the name over it, or in its headings.`,
  'bad-dvh/table': ({ fault, ...place }) => `${dvhAt(place)} ${TABLE_FAULTS[fault]}`,
  'bad-dvh/not-numbers': ({ width, ...place }) =>
    `${dvhAt(place)} has a row that is not ${width} numbers. ${DAMAGED}`,
  'bad-dvh/incomplete': ({ found, expected, unit, ...place }) =>
    `${dvhAt(place)} accounts for ${Number(found.toPrecision(4))} of ${expected} ${unit}. ${DAMAGED}`,
  'bad-dvh/cut-off': ({ lastGy, leftPercent, ...place }) => {
    const how =
      leftPercent === undefined
        ? 'short of its printed maximum'
        : `with ${Number(leftPercent.toPrecision(2))} % of the volume left`;
    return `${dvhAt(place)} stops at ${Number(lastGy.toFixed(2))} Gy, ${how}. ${DAMAGED}`;
  },
  'changed-file': ({ file }) => `${file} has changed since it was opened. Import it again.`,
};
