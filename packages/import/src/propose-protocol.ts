import {
  BUILT_IN_PROTOCOLS,
  checkProtocol,
  DEFAULT_PROTOCOL,
  type Finding,
  type Protocol,
} from '@planfront/cohort';
import type { RecognisedMetric, TableReading } from '@planfront/read-tables';
import type { ImportFindings } from './findings';

export interface Proposal {
  readonly protocol: Protocol;
  /** What was recognised, and what the protocol makes of it. */
  readonly text: Finding;
}

/** In Gy. A target's dose is rounded to one of these if it suits no protocol that is at hand. */
const USUAL_PRESCRIPTIONS = [20, 26, 30, 36.25, 40, 42.7, 45, 48, 50, 54, 55, 60, 64, 66, 70, 74, 76, 78, 80];
/** The best first. A minimum or D95 of an organ, or the mean of a target, says little of a plan's quality. */
const ORGAN_METRICS = [/^gEUD$/, /^Mean$/, /^V/, /^D.*cc$/, /^D[0-6]?\d(\.\d+)?%$/, /^Max$/];
const TARGET_METRICS = [/^D95%$/, /^D98%$/, /^D9\d/];
const MAX_OMITTED = 8;
/** The paper's references, 70 Gy and 95 %, and its prescription. Other prescriptions scale them linearly. */
const PAPER = { prescription: 74, organGy: 70, coverage: 0.95 };

/**
 * A protocol for tables that lack a variable of the current one. It compares one organ's dose with one target's
 * coverage, as the paper does, and keeps the other organ doses as omitted variables. Null if no organ dose is known.
 */
export function proposeProtocol(tables: readonly TableReading[], current: Protocol): Proposal | null {
  const all = tables.flatMap(({ extras }) => extras.metrics());
  const metrics = all.filter((one, at) => all.findIndex((other) => labelOf(other) === labelOf(one)) === at);
  const isWanted = ({ structure }: RecognisedMetric): number =>
    Number(current.variables.some((variable) => variable.structure === structure));
  const [organ, ...omitted] = ranked(
    metrics.filter(({ isTarget }) => !isTarget),
    ORGAN_METRICS,
  ).sort((a, b) => isWanted(b) - isWanted(a));
  if (!organ) return null;
  // Of several dose levels, the highest is the one prescribed.
  const targets = metrics
    .filter(({ isTarget }) => isTarget)
    .sort(
      (a, b) => Number(/^PTV/.test(b.structure)) - Number(/^PTV/.test(a.structure)) || b.median - a.median,
    );
  const [target] = ranked(targets, TARGET_METRICS);
  const { prescription, basis } = prescriptionOf(tables, target, current);
  const scaled = (gray: number): number => Number(((gray * prescription) / PAPER.prescription).toFixed(2));
  // A lone "PTV 7800" is plainly the PTV, under which name a table may have it too.
  const isLone = new Set(targets.map(({ structure }) => structure)).size === 1;
  const level = new RegExp(` (${prescription}|${Math.round(100 * prescription)})$`);
  const targetName = (isLone ? target?.structure.replace(level, '') : target?.structure) || 'PTV';

  const input = (recognised: RecognisedMetric): object => ({
    ...named(recognised.structure || 'Organ', recognised.metric),
    role: 'input',
    ...(recognised.metric.startsWith('V')
      ? { unit: '%', reference: 100, plausible: { min: 0, max: 100 } }
      : {
          unit: 'Gy',
          reference: scaled(PAPER.organGy),
          plausible: { min: lowestDose(recognised), max: Math.ceil(1.15 * prescription) },
        }),
  });
  const output = target && {
    ...named(targetName, target.metric),
    role: 'output',
    unit: 'Gy',
    reference: Number((PAPER.coverage * prescription).toFixed(2)),
    plausible: {
      min: Math.round((target.metric === 'D95%' ? 0.85 : 0.8) * prescription),
      max: Math.round(1.08 * prescription),
    },
  };
  const overlap = metrics.some(({ metric }) => metric === 'Overlap') && {
    key: 'overlap',
    label: 'Overlap',
    role: 'environment',
    unit: '%',
    structure: organ.structure || 'Organ',
    metric: `Overlap(${targetName})`,
    plausible: { min: 0, max: 80 },
  };
  const kept = omitted.filter(({ structure }) => structure !== '').slice(0, MAX_OMITTED);
  const aliases = (
    BUILT_IN_PROTOCOLS.find((protocol) => protocol.prescription === prescription) ?? DEFAULT_PROTOCOL
  ).structures;
  const protocol = checkProtocol({
    name: `${labelOf(organ)}, ${prescription} Gy`,
    description:
      "Proposed from a table's columns. The references and the dose threshold are those of the 74 Gy prostate protocol, scaled to the prescription, and have not been validated for these metrics.",
    prescription,
    maxUncertainty: current.maxUncertainty,
    geudExponent: current.geudExponent,
    thresholds: { savingGy: scaled(DEFAULT_PROTOCOL.thresholds.savingGy) },
    variables: [
      input(organ),
      output,
      overlap,
      ...kept.map((other) => ({ ...input(other), omitted: true })),
    ].filter(Boolean),
    structures: prescription === current.prescription ? current.structures : aliases,
  });
  const text: Finding = {
    code: 'proposal',
    recognised: metrics.map(labelOf),
    input: labelOf(organ),
    output: output?.label ?? null,
    hasOverlap: Boolean(overlap),
    prescription,
    basis,
  };
  return { protocol, text };
}

/** Far below the usual dose, but high enough that a column in Gy cannot be taken for one in cGy. */
function lowestDose(recognised: RecognisedMetric): number {
  return Math.min(1, Math.floor((100 * medianGy(recognised)) / 30) / 100);
}

function medianGy({ median, unit }: RecognisedMetric): number {
  return unit === 'cGy' || median > 150 ? median / 100 : median;
}

function ranked(metrics: readonly RecognisedMetric[], order: readonly RegExp[]): RecognisedMetric[] {
  return [...new Set(order.flatMap((pattern) => metrics.filter(({ metric }) => pattern.test(metric))))];
}

function labelOf({ structure, metric }: Pick<RecognisedMetric, 'structure' | 'metric'>): string {
  if (metric === 'Overlap') return metric;
  return `${structure} ${metric.replace(/(%|Gy)$/, '').replace(/^M/, 'm')}`.trim();
}

function named(
  structure: string,
  metric: string,
): { key: string; label: string; structure: string; metric: string } {
  const label = labelOf({ structure, metric });
  const words =
    label
      .toLowerCase()
      .replaceAll('.', 'p')
      .match(/[\p{L}\d]+/gu) ?? [];
  const key = words
    .map((word, at) => (at === 0 ? word : word.replace(/^./, (letter) => letter.toUpperCase())))
    .join('');
  return { key, label, structure, metric };
}

function prescriptionOf(
  tables: readonly TableReading[],
  target: RecognisedMetric | undefined,
  current: Protocol,
): { prescription: number; basis: ImportFindings['proposal']['basis'] } {
  const tally = new Map<number, number>();
  for (const gray of tables.flatMap(({ extras }) => extras.prescriptions()))
    tally.set(gray, (tally.get(gray) ?? 0) + 1);
  const [stated] = [...tally].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (stated) return { prescription: stated, basis: 'file' };
  const gray = target && medianGy(target);
  // Doses in % of the prescription say nothing of it.
  if (!gray || gray < 10 || gray > 88 || target.unit === '%')
    return { prescription: current.prescription ?? PAPER.prescription, basis: 'protocol' };
  const suits = (each: number | undefined): boolean =>
    each !== undefined && gray / each >= 0.94 && gray / each <= 1.015;
  const level = Number(/\d[\d.]*$/.exec(target.structure)?.[0]);
  const nearest = USUAL_PRESCRIPTIONS.toSorted(
    (a, b) => Math.abs(0.98 * a - gray) - Math.abs(0.98 * b - gray),
  );
  const candidates = [
    level,
    level / 100,
    current.prescription,
    ...BUILT_IN_PROTOCOLS.map((protocol) => protocol.prescription),
    ...nearest,
  ];
  return { prescription: candidates.find(suits) ?? Math.round(gray / 0.98), basis: 'doses' };
}
