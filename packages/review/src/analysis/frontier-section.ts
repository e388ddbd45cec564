import { perPoint, type Plan, type Variable } from '@planfront/cohort';
import type { Solver, Unit } from '@planfront/solver';
import { extent } from '../extent';
import type { Model } from './model';

type XY = { readonly x: number; readonly y: number };

interface Section {
  readonly input: Variable;
  readonly output: Variable;
  /** The variables that it has values for are held at them. */
  readonly plan: Pick<Plan, 'values'> | null;
  readonly sigma: number;
  readonly from: number;
}

const MAX_DEPTH = 12;

/** How far a variable moves for σ, in its own unit. */
export function shiftOf(variable: Variable, sigma: number): number {
  return variable.omitted ? 0 : sigma * variable.uncertaintyWeight * perPoint(variable);
}

/**
 * The least of one input (y) for each level of one output or overlap (x), once every reference plan has moved by σ against
 * itself. The model's other variables are held at the plan's own moved values, or are free without a plan.
 * The line starts at `from`, and its last point is the highest output that any mix reaches. Empty if none does.
 */
export function frontierSection(
  solver: Solver,
  model: Model,
  reference: readonly Plan[],
  { input, output, plan, sigma, from }: Section,
): XY[] {
  const held = plan
    ? [...model.inputs, ...model.outputs, ...model.environment].filter(
        (other) => other !== input && other !== output && other.key in plan.values,
      )
    : [];
  // A held variable is a constraint that is never scored: an environment variable, with more as harder.
  const heldAt = ({ values }: Pick<Plan, 'values'>, moved: number): number[] =>
    held.map((variable) => {
      const shift = variable.role === 'environment' ? 0 : shiftOf(variable, moved);
      return (variable.role === 'input' ? -1 : 1) * values[variable.key]! + shift;
    });
  const units = model.covered(reference).map((member): Unit => ({
    id: member.id,
    // The solver wants a positive input, which one of several need not be.
    inputs: [member.values[input.key]! + 1],
    outputs: output.omitted ? [] : [member.values[output.key]!],
    environment: heldAt(member, 0),
  }));
  const worst = 2 * extent(units.map(({ inputs }) => inputs[0]!))[1];
  const environment = plan ? heldAt(plan, 2 * sigma) : [];

  return solver.withFrontier({ reference: units, maxUncertainty: 0 }, (frontier) => {
    const at = (x: number): XY | null => {
      const score = frontier.robustScore(
        { id: 'the frontier', inputs: [worst], outputs: output.omitted ? [] : [x], environment },
        0,
      );
      return score < 1 ? { x, y: score * worst - 1 } : null;
    };
    const start = at(from);
    if (!start) return [];
    const end = output.omitted
      ? start
      : lastReached(at, start, extent(units.map(({ outputs }) => outputs[0]!))[1]);
    return [start, ...corners(at, start, end, 0), end].map(({ x, y }) => ({
      x: x - shiftOf(output, sigma),
      y: y + shiftOf(input, sigma),
    }));
  });
}

function lastReached(at: (x: number) => XY | null, start: XY, highest: number): XY {
  let reached = at(highest);
  if (reached) return reached;
  reached = start;
  for (let beyond = highest, step = 0; step < 24; step++) {
    const middle: number = (reached.x + beyond) / 2;
    const point = at(middle);
    if (point) reached = point;
    else beyond = middle;
  }
  return reached;
}

/** The section is convex, so it is straight between two points if it passes through their midpoint. */
function corners(at: (x: number) => XY | null, left: XY, right: XY, depth: number): XY[] {
  const middle = depth < MAX_DEPTH ? at((left.x + right.x) / 2) : null;
  if (!middle || (left.y + right.y) / 2 - middle.y <= 1e-6 * Math.abs(middle.y)) return [];
  return [...corners(at, left, middle, depth + 1), middle, ...corners(at, middle, right, depth + 1)];
}
