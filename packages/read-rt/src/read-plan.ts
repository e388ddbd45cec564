import { UserError, type Plan } from '@planfront/cohort';
import type { Curve } from '@planfront/dose';
import { knownNames, matchStructure, structuresOf, type Matching } from './match';
import type { MeasuredPlan } from './measured-plan';
import { protocolRequests, questionFor, structuresIn } from './requests';
import type { Note } from './notes';
import type { Reason } from './source';
import type { ExportedPlan, ExportsOptions, StructureMatch } from './types';

/** `found` alone where a match is open; a `reason` where the plan cannot be used. */
export interface PlanReading {
  readonly found?: ExportedPlan;
  readonly plan?: Plan;
  readonly reason?: Reason;
  readonly notes: readonly Note[];
}

/** One exported plan under a protocol. `tick` is called between steps, and throws to cancel. */
export async function readPlan(
  measured: MeasuredPlan,
  { protocol, choices = {} }: ExportsOptions,
  tick: () => void,
): Promise<PlanReading> {
  const { id, source } = measured;
  if (source.withoutDose) return { reason: source.withoutDose, notes: [] };
  const names = await measured.names();
  if (names instanceof UserError) return { reason: names.finding, notes: [] };
  const matching = { planId: id, names: names.value, protocol, choices };
  const matches = structuresOf(protocol).map((structure) => matchStructure(structure, matching));
  const found = {
    id,
    file: source.file,
    format: source.format,
    structureNames: names.value,
    matches,
    ...(source.phases && { phases: source.phases }),
  };
  const notes = [...source.notes, ...names.notes];
  if (matches.some(({ basis }) => basis === 'open')) return { found, notes };
  notes.push(...matches.flatMap((match) => overrideNotes(match, matching)));

  const values: Record<string, number> = {};
  const curves: Record<string, Curve> = {};
  let hasGeud = false;
  for (const request of protocolRequests(protocol)) {
    const own = structuresIn(request).map((wanted) => matches.find((m) => m.structure === wanted)!.name);
    if (!own.every((name) => name !== null)) continue;
    tick();
    const answer = await measured.value(questionFor(request, own));
    if (answer instanceof UserError) return { found, reason: answer.finding, notes: [] };
    notes.push(...answer.notes);
    if (answer.value !== null) values[request.key] = answer.value / request.unitSize;
    hasGeud ||= request.metric.kind === 'geud';
  }
  for (const { structure, name } of matches) {
    const curve = name === null ? null : await measured.curve(name);
    if (curve && !(curve instanceof UserError)) curves[structure] = curve.value;
  }
  const plan: Plan = {
    id,
    values,
    source: { file: source.file },
    curves,
    ...(hasGeud && { geudExponent: protocol.geudExponent }),
    ...(source.prescription !== undefined && { prescription: source.prescription }),
    ...(source.date !== undefined && { date: source.date }),
  };
  return { found, plan, notes };
}

/** A name that was remembered for another patient may mean something else in this one. */
function overrideNotes({ structure, name }: StructureMatch, matching: Matching): Note[] {
  const [listed, ...alsoListed] = knownNames(structure, matching);
  const { planId, choices } = matching;
  const isPicked = choices.picks?.some((pick) => pick.plan === planId && pick.structure === structure);
  if (name === null || isPicked || listed === undefined || [listed, ...alsoListed].includes(name)) return [];
  return [{ code: 'chosen-over-protocol', structure, chosen: name, listed }];
}
