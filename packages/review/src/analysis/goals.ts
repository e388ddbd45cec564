import { grayPer, type Goal, type Plan, type Protocol, type Variable } from '@planfront/cohort';
import { measureCurve, metricUnit, parseMetric, type Metric } from '@planfront/dose';
import { ROUNDING } from '../usual/usual-doses';

/** A clinical goal as one plan meets or misses it. */
export interface GoalResult extends Pick<Goal, 'min' | 'max' | 'source'> {
  readonly label: string;
  readonly unit: string | undefined;
  readonly value: number;
  readonly isMet: boolean;
  /** An output's reference. Missing it makes the plan under-covered. */
  readonly isCoverage: boolean;
}

/** The first output below its reference. */
export function underCovered({ values }: Plan, { variables }: Protocol): Variable | undefined {
  return variables.find(
    ({ key, role, reference }) => role === 'output' && reference && values[key]! < reference * (1 - ROUNDING),
  );
}

/** Plans that are under-covered, the furthest below the reference first. */
export function leastCoveredFirst<Result extends { plan: Plan }>(
  results: readonly Result[],
  protocol: Protocol,
): Result[] {
  const shareOf = ({ plan }: Result): number => {
    const { key, reference } = underCovered(plan, protocol)!;
    return plan.values[key]! / reference!;
  };
  return results.toSorted((a, b) => shareOf(a) - shareOf(b));
}

/** Coverage, then each of the protocol's goals for which the plan has the curve or the column. */
export function goalsOf(plan: Plan, protocol: Protocol): GoalResult[] {
  const coverage = protocol.variables.flatMap(({ key, role, reference: min, label, unit }) => {
    const value = plan.values[key];
    return role === 'output' && min && value !== undefined
      ? [{ label, unit, value, min, isCoverage: true }]
      : [];
  });
  const listed = (protocol.goals ?? []).flatMap(({ structure, metric: name, ...limits }) => {
    const metric = parseMetric(name, protocol.geudExponent)!;
    const value = valueOf(plan, protocol, structure, metric);
    return value === null
      ? []
      : [{ label: `${structure} ${name}`, unit: metricUnit(metric), value, ...limits, isCoverage: false }];
  });
  return [...coverage, ...listed].map((goal: Omit<GoalResult, 'isMet'>) => {
    const { value, min = -Infinity, max = Infinity } = goal;
    const slack = ROUNDING * Math.abs(value);
    return { ...goal, isMet: value >= min - slack && value <= max + slack };
  });
}

/** A variable's value comes before the curve's, as it may have been corrected by hand. */
function valueOf(
  { values, curves }: Plan,
  protocol: Protocol,
  structure: string,
  metric: Metric,
): number | null {
  const column = protocol.variables.find(
    (variable) =>
      variable.structure === structure &&
      values[variable.key] !== undefined &&
      JSON.stringify(parseMetric(variable.metric ?? '', protocol.geudExponent)) === JSON.stringify(metric),
  );
  if (column) return values[column.key]! * (grayPer(column.unit) ?? 1);
  return curves?.[structure] ? measureCurve(curves[structure], metric) : null;
}
