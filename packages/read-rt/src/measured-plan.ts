import { UserError } from '@planfront/cohort';
import { compactCurve, measureCurve, type Curve } from '@planfront/dose';
import { openDicomPlan } from './dicom/open-plan';
import type { Noted } from './notes';
import type { Question } from './requests';
import { attempt, type OpenPlan, type PlanSource } from './source';
import { openTextPlan } from './text/survey';

export type Answer<T> = Noted<T> | UserError;

/** A plan that remembers its small results, and holds its files' contents only until `close`. */
export class MeasuredPlan {
  private readonly answers = new Map<string, Answer<unknown>>();
  private readonly fullCurves = new Map<string, Promise<Noted<Curve>>>();
  private opened: Promise<OpenPlan> | null = null;

  constructor(
    readonly id: string,
    readonly source: PlanSource,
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

  close(): void {
    this.opened = null;
    this.fullCurves.clear();
  }

  private open(): Promise<OpenPlan> {
    const { contents, withoutDose } = this.source;
    return (this.opened ??=
      'text' in contents ? openTextPlan(contents, this.source) : openDicomPlan(contents, withoutDose));
  }

  private fullCurve(name: string): Promise<Noted<Curve>> {
    const curve = this.fullCurves.get(name) ?? this.open().then((plan) => plan.curve(name));
    this.fullCurves.set(name, curve);
    return curve;
  }

  private async remembered<T>(key: string, work: () => Promise<Noted<T>>): Promise<Answer<T>> {
    if (!this.answers.has(key)) {
      const answer = await attempt(work);
      // Copied, because a piece of a string keeps the whole of a file's text alive.
      this.answers.set(
        key,
        answer instanceof UserError
          ? Object.assign(answer, { finding: structuredClone(answer.finding) })
          : structuredClone(answer),
      );
    }
    return this.answers.get(key) as Answer<T>;
  }
}
