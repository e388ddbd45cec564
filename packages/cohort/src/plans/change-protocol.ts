import { measureCurve, metricUnit, parseMetric } from '@planfront/dose';
import { followsExponent } from '../protocol/roles';
import type { Protocol, Variable } from '../protocol/schema';
import { UserError } from '../user-error';
import { grayPer } from '../protocol/units';
import type { Cohort, Plan } from './schema';

/**
 * The cohort under another protocol. A value keeps its meaning or is measured again from the plan's curves;
 * it is never passed off as something else. Values of variables that the protocol drops are kept.
 */
export function changeProtocol(cohort: Cohort, protocol: Protocol): Cohort {
  let { plans } = cohort;
  const known = [...cohort.protocol.variables, ...(cohort.dropped ?? [])];
  for (const variable of protocol.variables) {
    const before = known.find(({ key }) => key === variable.key);
    const isInUse = before && cohort.protocol.variables.includes(before);
    const isRedefined = before?.metric && variable.metric && !isSameMeasure(before, variable);
    const factor = before && !isRedefined ? conversion(before, variable) : 1;
    if (factor !== 1) plans = plans.map((plan) => converted(plan, variable.key, factor));

    const hasNewExponent =
      followsExponent(variable) && protocol.geudExponent !== cohort.protocol.geudExponent;
    if (isInUse && !isRedefined && !hasNewExponent) continue;
    plans = plans.map((plan) => {
      const again = remeasured(plan, variable, protocol);
      if (again || !isRedefined || plan.values[variable.key] === undefined) return again ?? plan;
      throw new UserError(
        'bad-protocol',
        `${plan.id} has a value for ${before.structure} ${before.metric}, and no curve from which to take ` +
          `${variable.structure} ${variable.metric}. Add that as a variable of its own, with another key.`,
      );
    });
  }
  const dropped = known.filter(
    ({ key }) =>
      !protocol.variables.some((kept) => kept.key === key) && plans.some(({ values }) => key in values),
  );
  return { ...cohort, protocol, dropped: dropped.length ? dropped : undefined, plans };
}

function isSameMeasure(a: Variable, b: Variable): boolean {
  return a.structure === b.structure && a.metric?.toLowerCase() === b.metric?.toLowerCase();
}

function conversion(from: Variable, to: Variable): number {
  if (!from.unit || !to.unit || from.unit === to.unit) return 1;
  const [gray, per] = [grayPer(from.unit), grayPer(to.unit)];
  if (gray && per) return gray / per;
  throw new UserError(
    'bad-protocol',
    `The cohort holds ${to.label} in ${from.unit}, which cannot be turned into ${to.unit}. Keep the unit, or use another key.`,
  );
}

function converted(plan: Plan, key: string, factor: number): Plan {
  const scaled = <Held extends Record<string, number | null>>(values: Held): Held =>
    typeof values[key] === 'number'
      ? { ...values, [key]: Number((values[key] * factor).toPrecision(15)) }
      : values;
  return { ...plan, values: scaled(plan.values), uncorrected: plan.uncorrected && scaled(plan.uncorrected) };
}

/** Null where the curves cannot give the value, or where it was corrected by hand. */
function remeasured(plan: Plan, variable: Variable, { geudExponent }: Protocol): Plan | null {
  const curve = variable.structure && plan.curves?.[variable.structure];
  const metric = variable.metric && parseMetric(variable.metric, geudExponent);
  if (!curve || !metric || plan.uncorrected?.[variable.key] !== undefined) return null;
  const value = measureCurve(curve, metric);
  if (value === null) return null;
  return {
    ...plan,
    values: {
      ...plan.values,
      [variable.key]: metricUnit(metric) === 'Gy' ? value / grayPer(variable.unit)! : value,
    },
    ...(followsExponent(variable) && { geudExponent }),
  };
}
