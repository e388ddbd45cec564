import { fileFromBytes, type InputFile } from '@planfront/files';
import { writeDicom } from './dicom-writer';
import { evenGeud, writeEclipseDvh } from './eclipse-writer';
import { box, dose, plan, planes, structureSet } from './rt-objects';

export interface VerificationPhantom {
  readonly title: string;
  readonly files: InputFile[];
  /** Each `request` is one for `Exports.measure`. */
  readonly expected: { request: string; unit: string; value: number; tolerance: number }[];
}

export function verificationPhantoms(): VerificationPhantom[] {
  return [textPhantom(), dicomPhantom()];
}

function textPhantom(): VerificationPhantom {
  const rectum = { name: 'Rectum', volumeCc: 80, fromGy: 10, toGy: 75 };
  const structures = [
    rectum,
    { name: 'PTV', volumeCc: 120, fromGy: 70, toGy: 76 },
    { name: 'Rectum&PTV', volumeCc: 6, fromGy: 70.125, toGy: 75 },
  ];
  const text = writeEclipseDvh({
    patientId: 'PHANTOM-DVH',
    doseUnit: 'cGy',
    plans: [{ label: 'Even', prescriptionGy: 74, structures }],
  });
  return {
    title: 'DVH text with evenly spread dose',
    files: [fileFromBytes('phantom.txt', new TextEncoder().encode(text))],
    expected: [
      { request: 'Rectum:gEUD(8)', unit: 'Gy', value: evenGeud(rectum, 8), tolerance: 0.01 },
      { request: 'Rectum:Mean', unit: 'Gy', value: (10 + 75) / 2, tolerance: 0.01 },
      { request: 'PTV:D95%', unit: 'Gy', value: 70 + 0.05 * 6, tolerance: 0.01 },
      { request: 'Rectum:Overlap(PTV)', unit: '%', value: (100 * 6) / 80, tolerance: 0.01 },
    ],
  };
}

/** Two boxes in a dose that falls by 0.5 Gy a millimetre towards the back. */
function dicomPhantom(): VerificationPhantom {
  const id = 'PHANTOM-DICOM';
  const grayAt = (y: number): number => 70 - y / 2;
  const structures = {
    PTV: box([-25, 25], [-21, 9], planes(-19, 19, 2)),
    Rectum: box([-15, 15], [1, 41], planes(-39, 39, 2)),
  };
  const grid = { originMm: [-40, -30, -48], spacingMm: [4, 3, 6], size: [21, 27, 17] } as const;
  const objects = {
    RS: structureSet(id, structures),
    RP: plan(id, 74),
    RD: dose(id, grid, (_, y) => grayAt(y)),
  };
  return {
    title: 'DICOM-RT boxes in a linear dose gradient',
    files: Object.entries(objects).map(([name, object]) =>
      fileFromBytes(`phantom/${name}.dcm`, writeDicom(object)),
    ),
    expected: [
      { request: 'Rectum:Volume', unit: 'cc', value: (30 * 40 * 80) / 1000, tolerance: 0.01 },
      {
        request: 'Rectum:gEUD(8)',
        unit: 'Gy',
        value: evenGeud({ fromGy: grayAt(41), toGy: grayAt(1) }, 8),
        tolerance: 0.01,
      },
      { request: 'PTV:D95%', unit: 'Gy', value: grayAt(9 - 0.05 * 30), tolerance: 0.01 },
      { request: 'Rectum:Overlap(PTV)', unit: '%', value: 100 * (8 / 40) * (40 / 80), tolerance: 0.01 },
    ],
  };
}
