import { PHANTOM_PATIENT } from './rt-objects';

/** A structure whose dose is spread evenly over a range, so that each metric has a closed form. */
export interface EvenStructure {
  readonly name: string;
  readonly volumeCc: number;
  readonly fromGy: number;
  readonly toGy: number;
}

export interface EclipseExport {
  readonly patientId: string;
  readonly plans: readonly {
    readonly label: string;
    readonly prescriptionGy: number;
    readonly structures: readonly EvenStructure[];
  }[];
  readonly doseUnit?: 'Gy' | 'cGy' | '%';
  readonly volumeUnit?: '%' | 'cm³';
  readonly isDifferential?: boolean;
  readonly binGy?: number;
}

export function evenGeud({ fromGy, toGy }: Pick<EvenStructure, 'fromGy' | 'toGy'>, exponent: number): number {
  const power = exponent + 1;
  return ((toGy ** power - fromGy ** power) / (power * (toGy - fromGy))) ** (1 / exponent);
}

/** The text of a DVH export in Eclipse's layout. */
export function writeEclipseDvh(options: EclipseExport): string {
  const { patientId, plans, doseUnit, isDifferential } = options;
  const lines = [
    `Patient Name         : ${PHANTOM_PATIENT.name.replace('^', ', ')}`,
    `Patient ID           : ${patientId}`,
    `Type                 : ${isDifferential ? 'Differential' : 'Cumulative'} Dose Volume Histogram`,
    '',
    ...plans.flatMap(({ label, prescriptionGy }) => [
      `Plan: ${label}`,
      'Course: C1',
      doseUnit === 'cGy'
        ? `Prescribed dose [cGy]: ${(100 * prescriptionGy).toFixed(1)}`
        : `Total dose [Gy]: ${prescriptionGy.toFixed(3)}`,
      '% for dose (%): 100.0',
      '',
    ]),
    ...plans.flatMap((plan) => plan.structures.flatMap((structure) => blockOf(structure, plan, options))),
  ];
  return lines.map((line) => `${line}\r\n`).join('');
}

function blockOf(
  { name, volumeCc, fromGy, toGy }: EvenStructure,
  { label, prescriptionGy }: EclipseExport['plans'][number],
  { doseUnit = 'Gy', volumeUnit = '%', isDifferential, binGy = 0.1 }: EclipseExport,
): string[] {
  const perGy = { Gy: 1, cGy: 100, '%': 100 / prescriptionGy }[doseUnit];
  const whole = volumeUnit === '%' ? 100 : volumeCc;
  const above = (gray: number): number => whole * Math.min(1, Math.max(0, (toGy - gray) / (toGy - fromGy)));
  const rows = Array.from({ length: Math.ceil(toGy / binGy) + 2 }, (_, bin) => {
    const [low, high] = [bin * binGy, (bin + 1) * binGy];
    const cells = isDifferential
      ? [((low + high) / 2) * perGy, (above(low) - above(high)) / (binGy * perGy)]
      : [low * perGy, above(low)];
    return cells.map((cell) => String(Number(Number(cell.toFixed(9)).toPrecision(6))).padStart(18)).join(' ');
  });
  const cumulative = volumeUnit === '%' ? 'Ratio of Total Structure Volume [%]' : 'Structure Volume [cm³]';
  const printed = (gray: number): string =>
    `[${doseUnit}]: ${(gray * perGy).toFixed(doseUnit === 'Gy' ? 3 : 1)}`;
  return [
    `Structure: ${name}`,
    `Plan: ${label}`,
    'Course: C1',
    `Volume [cm³]: ${volumeCc.toFixed(1)}`,
    'Dose Cover.[%]: 100.0',
    `Min Dose ${printed(fromGy)}`,
    `Max Dose ${printed(toGy)}`,
    `Mean Dose ${printed((fromGy + toGy) / 2)}`,
    '',
    `${doseUnit === '%' ? 'Relative dose' : 'Dose'} [${doseUnit}] ${isDifferential ? `dVolume / dDose [${volumeUnit} / ${doseUnit}]` : cumulative}`,
    ...rows,
    '',
  ];
}
