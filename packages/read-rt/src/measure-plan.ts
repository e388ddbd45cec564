import { listOf, UserError } from '@planfront/cohort';
import { findStructure, matchStructure } from './match';
import type { MeasuredPlan, Question } from './measured-plan';
import { questionFor, structuresIn, type Request } from './requests';
import type { Note } from './source';
import type { ExportsOptions, StructureMatch } from './types';

export interface PlanMeasurement {
  /** Null if the plan's files cannot be read at all. */
  readonly values: Record<string, number | null> | null;
  readonly reasons: readonly string[];
  readonly notes: readonly Note[];
}

/** `isTyped`: the requests name structures as the user does, and not as the protocol does. */
export async function measurePlan(
  measured: MeasuredPlan,
  { requests, isTyped }: { requests: readonly Request[]; isTyped: boolean },
  { protocol, choices = {} }: ExportsOptions,
  tick: () => void,
): Promise<PlanMeasurement> {
  const { id, source } = measured;
  const names = await measured.names();
  if (names instanceof UserError) return { values: null, reasons: [names.message], notes: [] };
  const matching = { planId: id, names: names.value, protocol, choices };
  const values: Record<string, number | null> = {};
  const reasons = new Set<string>();
  const notes = [...source.notes, ...names.notes];

  for (const request of requests) {
    tick();
    values[request.key] = null;
    const matches = structuresIn(request).map((name) =>
      (isTyped ? findStructure : matchStructure)(name, matching),
    );
    const own = matches.map(({ name }) => name);
    if (!own.every((name) => name !== null)) {
      for (const match of matches)
        if (match.name === null) reasons.add(unmatched(match, names.value, source.file));
      continue;
    }
    const question = questionFor(request, own);
    const answer = await measured.value(question);
    if (answer instanceof UserError) {
      reasons.add(answer.message);
      continue;
    }
    notes.push(...answer.notes);
    if (answer.value === null) reasons.add(lacking(question, source.file));
    else values[request.key] = answer.value / request.unitSize;
  }
  return { values, reasons: [...reasons], notes };
}

function unmatched(
  { structure, basis, suggestions }: StructureMatch,
  names: readonly string[],
  file: string,
): string {
  if (basis === 'chosen') return `No structure of ${file} was chosen for ${structure}.`;
  const quoted = [...new Set([...suggestions, ...names])].map((name) => `"${name}"`);
  return `${file} has no single structure that is known as ${structure}. Name one of those it has: ${listOf(quoted, 80)}.`;
}

function lacking({ name, metric }: Question, file: string): string {
  if (metric.kind === 'overlap') {
    return (
      `${file} does not give the overlap of ${name} and ${metric.other}. Export DICOM-RT, ` +
      `or a DVH with volumes that includes a structure named "${name}&${metric.other}".`
    );
  }
  const orSmaller = metric.kind === 'dose-at-volume' ? `, or it is less than ${metric.volumeCc} cc` : '';
  return `${file} does not give the volume of ${name} in cc${orSmaller}. Export DICOM-RT, or a DVH with absolute volumes.`;
}
