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
  const listed = measuredGoals(protocol).flatMap((measuredGoal) => {
    const { goal, metric } = measuredGoal;
    const { structure, metric: name, ...limits } = goal;
    const value = valueOf(plan, measuredGoal);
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

/** Whether a plan without curves can be checked against any of the protocol's goals. */
export function hasGoalColumn(protocol: Protocol): boolean {
  return measuredGoals(protocol).some(({ columns }) => columns.length > 0);
}

/** A variable's value comes before the curve's, as it may have been corrected by hand. */
function valueOf({ values, curves }: Plan, { goal, metric, columns }: MeasuredGoal): number | null {
  const column = columns.find(({ key }) => values[key] !== undefined);
  if (column) return values[column.key]! * (grayPer(column.unit) ?? 1);
  const curve = curves?.[goal.structure];
  return curve ? measureCurve(curve, metric) : null;
}

interface MeasuredGoal {
  readonly goal: Goal;
  readonly metric: Metric;
  /** The variables that hold this very metric. */
  readonly columns: readonly Variable[];
}

const measured = new WeakMap<Protocol, MeasuredGoal[]>();

/** Worked out once for each protocol, as every row of a list asks. */
function measuredGoals(protocol: Protocol): MeasuredGoal[] {
  const { goals = [], variables, geudExponent } = protocol;
  const measure = (goal: Goal): MeasuredGoal => {
    const metric = parseMetric(goal.metric, geudExponent)!;
    const columns = variables.filter(
      (variable) =>
        variable.structure === goal.structure &&
        JSON.stringify(parseMetric(variable.metric ?? '', geudExponent)) === JSON.stringify(metric),
    );
    return { goal, metric, columns };
  };
  if (!measured.has(protocol)) measured.set(protocol, goals.map(measure));
  return measured.get(protocol)!;
}
