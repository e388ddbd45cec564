import { UserError, type Finding } from '@planfront/cohort';
import { compactCurve, measureCurve, type Anatomy, type Curve } from '@planfront/dose';
import { openDicomPlan } from './dicom/open-plan';
import type { Noted } from './notes';
import type { Question } from './requests';
import { attempt, type NamedTarget, type OpenPlan, type PlanSource } from './source';
import { openTextPlan } from './text/survey';

export type Answer<T> = Noted<T> | UserError;

/** What has been worked out for a plan, by question. It is plain data, so that it can pass between threads. */
export type Answers = Map<string, Noted<unknown> | { readonly refusal: Finding }>;

function openPlan(source: PlanSource): Promise<OpenPlan> {
  const { contents, withoutDose } = source;
  return 'text' in contents ? openTextPlan(contents, source) : openDicomPlan(contents, withoutDose);
}

/** A plan that remembers its small results, and holds its files' contents only until `close`. */
export class MeasuredPlan {
  private readonly fullCurves = new Map<string, Promise<Noted<Curve>>>();
  private opened: Promise<OpenPlan> | null = null;

  constructor(
    readonly id: string,
    readonly source: PlanSource,
    readonly answers: Answers = new Map(),
    private readonly load = openPlan,
  ) {}

  names(): Promise<Answer<readonly string[]>> {
    return this.remembered('names', async () => {
      const { names, notes } = await this.open();
      return { value: [...new Set(names)], notes };
    });
  }

  /** In the unit that `metricUnit` names; null where the export does not hold it. */
  value(question: Question): Promise<Answer<number | null>> {
    const { name, metric, aliases } = question;
    return this.remembered(JSON.stringify(question), async () => {
      if (metric.kind === 'volume') return (await this.open()).volumeCc(name);
      if (metric.kind === 'overlap') return (await this.open()).overlap(name, metric.other, aliases);
      const { value, notes } = await this.fullCurve(name);
      return { value: measureCurve(value, metric), notes };
    });
  }

  curve(name: string): Promise<Answer<Curve>> {
    return this.remembered(`curve ${name}`, async () => {
      const { value, notes } = await this.fullCurve(name);
      return { value: compactCurve(value), notes };
    });
  }

  /** Null without contours, or where they enclose nothing. */
  anatomy(name: string, targets: readonly NamedTarget[]): Promise<Answer<Anatomy | null>> {
    return this.remembered(JSON.stringify(['anatomy', name, targets]), async () => {
      return (await this.open()).anatomy?.(name, targets) ?? { value: null, notes: [] };
    });
  }

  close(): void {
    this.opened = null;
    this.fullCurves.clear();
  }

  private open(): Promise<OpenPlan> {
    return (this.opened ??= this.load(this.source));
  }

  private fullCurve(name: string): Promise<Noted<Curve>> {
    const curve = this.fullCurves.get(name) ?? this.open().then((plan) => plan.curve(name));
    this.fullCurves.set(name, curve);
    return curve;
  }

  private async remembered<T>(key: string, work: () => Promise<Noted<T>>): Promise<Answer<T>> {
    let known = this.answers.get(key);
    if (!known) {
      const answer = await attempt(work);
      // Copied, because a piece of a string keeps the whole of a file's text alive.
      known = structuredClone(answer instanceof UserError ? { refusal: answer.finding } : answer);
      this.answers.set(key, known);
    }
    return 'refusal' in known ? new UserError(known.refusal) : (known as Noted<T>);
  }
}
