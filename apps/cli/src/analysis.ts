import { withHonestName, UserError } from '@planfront/cohort';
import { analyse, type Analysis, type Solver } from '@planfront/review';
import { loadInstalledSolver, type Installation } from '@planfront/service';
import { amount, oneOf, TEXT, UsageError, type Flags } from './arguments';
import { INPUT_FLAGS, readCohort } from './input';
import { noteFindings, progressReporter } from './terminal';

/** The flags of every command that analyses a cohort. */
export const ANALYSIS_FLAGS = { ...INPUT_FLAGS, method: TEXT, step: TEXT, cap: TEXT };

const PAPER_STEP = 0.01;
/** Finer than this, Algorithm 1 takes hours and shows nothing that the exact method does not. */
const LEAST_STEP = 1e-5;

/** Reads and analyses, and puts the warnings and the rows set aside on standard error. */
export async function analysePaths(
  paths: readonly string[],
  flags: Flags<typeof ANALYSIS_FLAGS>,
  installation: Installation,
): Promise<{ analysis: Analysis; solver: Solver }> {
  const isStepwise = oneOf('method', flags.method, ['exact', 'stepwise']) === 'stepwise';
  const step = amount('step', flags.step) ?? PAPER_STEP;
  const cap = amount('cap', flags.cap);
  if (flags.step !== undefined && !isStepwise) throw new UsageError('--step needs --method stepwise.');
  if (step < LEAST_STEP) throw new UsageError(`--step must be at least ${LEAST_STEP}.`);

  const onProgress = progressReporter();
  const [solver, read] = await Promise.all([
    loadInstalledSolver(installation),
    readCohort(paths, flags, installation, onProgress),
  ]);
  const cohort =
    cap === undefined
      ? read
      : { ...read, protocol: withHonestName({ ...read.protocol, maxUncertainty: cap }) };
  const analysis = analyse(solver, cohort, {
    method: isStepwise ? { name: 'stepwise', step } : { name: 'exact' },
    onProgress,
  });
  noteFindings(analysis.warnings, analysis.skipped);
  if (analysis.plans.length === 0)
    throw new UserError({ code: 'no-plans/protocol', protocol: cohort.protocol.name });
  return { analysis, solver };
}

export function enforceStrict({ strict }: { strict?: boolean }, skipped: readonly unknown[]): void {
  if (strict && skipped.length > 0) throw new UserError({ code: 'strict', rows: skipped.length });
}
