import { z } from 'zod';
import { withHonestName } from '../protocol/built-in';
import { protocolSchema } from '../protocol/schema';
import { UserError } from '../user-error';
import { changeProtocol } from './change-protocol';
import { decided, decideSchema, outdated } from './decide';
import { linkReplans } from './links';
import { valuesSchema, type Cohort, type Plan, type Values } from './schema';
import { whyUnusable } from './usable';

const id = z.string();
const text = z.string().trim();

export const editSchema = z.discriminatedUnion('kind', [
  decideSchema,
  z.strictObject({ kind: z.literal('correct'), id, values: valuesSchema }),
  /** A null reason puts the plan back. */
  z.strictObject({ kind: z.literal('leave-out'), id, reason: text.nullable() }),
  z.strictObject({ kind: z.literal('link'), id, original: z.string().nullable() }),
  z.strictObject({ kind: z.literal('remove'), id }),
  z.strictObject({ kind: z.literal('protocol'), protocol: protocolSchema }),
  z.strictObject({ kind: z.literal('rename'), name: text.min(1) }),
]);

export type Edit = z.infer<typeof editSchema>;

/** The cohort after an edit. The one given is left as it is, and shares every plan that did not change. */
export function applyEdit(cohort: Cohort, edit: Edit, today: string): Cohort {
  if (edit.kind === 'rename') return { ...cohort, name: edit.name };
  if (edit.kind === 'protocol') return changeProtocol(cohort, withHonestName(edit.protocol));

  const index = cohort.plans.findIndex((plan) => plan.id === edit.id);
  const plan = cohort.plans[index];
  if (!plan) throw new UserError('no-such-plan', `The cohort has no plan ${edit.id}.`);
  const replaced = (changes: Partial<Plan>): Cohort => ({
    ...cohort,
    plans: cohort.plans.with(index, { ...plan, ...changes }),
  });

  switch (edit.kind) {
    case 'decide':
      return replaced({ decision: decided(plan, edit, today) });
    case 'correct':
      return replaced(corrected(plan, edit.values, cohort));
    case 'leave-out':
      if (edit.reason === '') throw new UserError('bad-edit', 'Give a reason: it is printed in the report.');
      return keepingReference(replaced({ leftOut: edit.reason ?? undefined }));
    case 'remove':
      return keepingReference({ ...cohort, plans: cohort.plans.toSpliced(index, 1) });
    case 'link':
      return soundlyLinked(replaced({ replanOf: edit.original ?? undefined }), edit.id, edit.original);
  }
}

function corrected(plan: Plan, changes: Values, { protocol }: Cohort): Partial<Plan> {
  const values = { ...plan.values, ...changes };
  const reason = whyUnusable({ values }, protocol);
  if (reason) throw new UserError({ code: 'bad-edit/values', reason });
  const imported = Object.keys(values).map(
    (key) =>
      [
        key,
        plan.uncorrected && key in plan.uncorrected ? plan.uncorrected[key]! : (plan.values[key] ?? null),
      ] as const,
  );
  const differing = imported.filter(([key, value]) => value !== values[key]);
  const isChanged = Object.keys(values).some((key) => values[key] !== plan.values[key]);
  return {
    values,
    uncorrected: differing.length ? Object.fromEntries(differing) : undefined,
    decision: isChanged ? outdated(plan.decision) : plan.decision,
  };
}

function keepingReference(cohort: Cohort): Cohort {
  if (cohort.plans.some((plan) => plan.leftOut === undefined && !whyUnusable(plan, cohort.protocol)))
    return cohort;
  throw new UserError('bad-edit', 'At least one plan must stay for the others to be compared with.');
}

function soundlyLinked(cohort: Cohort, replan: string, original: string | null): Cohort {
  if (!linkReplans(cohort.plans).broken.some((plan) => plan.id === replan)) return cohort;
  const exists = cohort.plans.some((plan) => plan.id === original);
  throw new UserError(
    'bad-edit',
    exists
      ? `That would make ${replan} a replan of itself.`
      : `The cohort has no plan ${original}. Type its ID as the list shows it.`,
  );
}

/** For "Undo …". */
export function describeEdit(edit: Edit): string {
  switch (edit.kind) {
    case 'decide':
      return `the decision on ${edit.id}`;
    case 'correct':
      return `the correction of ${edit.id}`;
    case 'leave-out':
      return edit.reason === null ? `putting ${edit.id} back` : `leaving ${edit.id} out`;
    case 'link':
      return `the replan link of ${edit.id}`;
    case 'remove':
      return `the removal of ${edit.id}`;
    case 'protocol':
      return 'the change of protocol';
    case 'rename':
      return 'the renaming';
  }
}
