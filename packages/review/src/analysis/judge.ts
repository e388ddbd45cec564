import { compared, grayPer, type Plan, type Protocol, type Variable } from '@planfront/cohort';
import type { Lead } from './lead';
import type { Flag, Judged, ModelResult, Verdict } from './types';

/** A value that meets a threshold must not miss it by rounding: 63.4 − 61.9 is below 1.5 in binary. */
const ROUNDING = 1e-9;

/** Turns a plan's scores into its verdict and flags, by one protocol's thresholds. */
export class Judge {
  private readonly inputs: readonly Variable[];
  private readonly coverages: readonly Variable[];

  constructor(private readonly protocol: Protocol) {
    this.inputs = compared(protocol, 'input');
    this.coverages = protocol.variables.filter(({ role, reference }) => role === 'output' && reference);
  }

  judge(plan: Plan, withOverlap: ModelResult | null, withoutOverlap: ModelResult, leadOf: Lead): Judged {
    const deciding = withOverlap ?? withoutOverlap;
    const { key } = this.inputs[0]!;
    const flags: Flag[] = [];
    if (deciding.position === 'unmatched') flags.push('unmatched');
    const lead = leadOf(plan, deciding, withoutOverlap);
    if (plan.leftOut === undefined && lead >= this.protocol.thresholds.superEfficiency - ROUNDING) {
      flags.push('suspect-benchmark');
    }
    if (this.underCovered(plan)) flags.push('under-covered');
    return {
      plan,
      withOverlap,
      withoutOverlap,
      deciding,
      verdict: this.verdict(plan, deciding),
      verdictWithoutOverlap: this.verdict(plan, withoutOverlap),
      gain: plan.values[key]! - deciding.targets[key]!,
      lead,
      flags,
    };
  }

  verdict(plan: Plan, result: ModelResult): Verdict {
    if (result.status === 'incapable') return 'replan';
    return this.needsUncertainty(result) || this.worthSaving(plan, result) ? 'review' : 'none';
  }

  needsUncertainty({ status, minUncertainty }: ModelResult): boolean {
    return status !== 'efficient' && minUncertainty >= this.protocol.thresholds.uncertainty - ROUNDING;
  }

  /** The first dose that could fall by the protocol's threshold or more. */
  worthSaving({ values }: Plan, { targets }: ModelResult): Variable | undefined {
    return this.inputs.find(({ key, unit }) => {
      const savingGy = (values[key]! - targets[key]!) * (grayPer(unit) ?? 0);
      return savingGy > 0 && savingGy >= this.protocol.thresholds.savingGy - ROUNDING;
    });
  }

  /** The first output below its reference. */
  underCovered({ values }: Plan): Variable | undefined {
    return this.coverages.find(({ key, reference }) => values[key]! < reference! * (1 - ROUNDING));
  }
}
