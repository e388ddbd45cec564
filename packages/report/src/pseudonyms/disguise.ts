import { isMarked, replaceMarked, type Cohort, type Mark, type Marked, type Plan } from '@planfront/cohort';
import { assignCodes, assignNumbers, secretOf } from './codes';
import { Scrubber, WITHHELD } from './scrubber';

/** Not a file: what `setAside` gives as the origin of a plan that has none. */
const TYPED_IN = 'Typed in';

/** An alias for every plan, person, file and sheet that a document about one cohort can name. */
export class Disguise {
  readonly codes: ReadonlyMap<string, string>;
  readonly scrubber: Scrubber;
  private readonly aliases: Record<Mark, ReadonlyMap<string, string>>;
  /** Charts tell a plan from a checked namesake by identity, so each has exactly one twin. */
  private readonly twins = new Map<Plan, Plan>();

  /** `findings` is any data whose marked texts need aliases too. */
  constructor(cohort: Cohort, checked: readonly Plan[], findings: unknown) {
    const secret = secretOf(cohort);
    const marked: Marked[] = [];
    replaceMarked([cohort.notices, cohort.skipped, findings], (each) => (marked.push(each), ''));
    const textsOf = (mark: Mark): string[] => marked.flatMap(({ is, text }) => (is === mark ? text : []));
    const idsOf = (plans: readonly Plan[]): string[] =>
      plans.flatMap(({ id, replanOf = id }) => [id, replanOf]);
    const skippedIds = cohort.skipped.flatMap(({ id }) => id ?? []);
    this.codes = assignCodes(secret, [idsOf(cohort.plans), skippedIds, idsOf(checked), textsOf('plan')]);

    const plans = [...cohort.plans, ...checked];
    const origins = [...plans.flatMap(({ source }) => source ?? []), ...cohort.skipped];
    const numbered = (mark: 'file' | 'sheet', label: string): Map<string, string> => {
      const names = new Set([...origins.flatMap((origin) => origin[mark] ?? []), ...textsOf(mark)]);
      names.delete(TYPED_IN);
      return assignNumbers(secret, [...names], label);
    };
    const named = [
      ...plans.flatMap(({ planner, decision }) => [planner, decision?.by]),
      cohort.lastImport?.by,
    ];
    const people = [...new Set([...named, ...textsOf('person')])].flatMap((name) => name || []);
    const person = assignCodes(secret, [people], (symbols) => `Person ${symbols.slice(0, 3)}`);
    const [file, sheet] = [numbered('file', 'File'), numbered('sheet', 'Sheet')];
    this.aliases = { plan: this.codes, person, file, sheet, cell: new Map([['', '']]) };
    this.scrubber = new Scrubber(this.codes, spellings(person, new Map([...file, ...sheet])));
  }

  alias(mark: Mark, text: string): string {
    return this.aliases[mark].get(text) ?? (text === TYPED_IN ? text : WITHHELD);
  }

  /** A copy with each marked text replaced. A list of names is sorted anew, as its order came from the names. */
  marked<Data>(data: Data): Data {
    return sortNames(replaceMarked(data, ({ is, text }) => this.alias(is, text)));
  }

  plan(plan: Plan): Plan {
    if (!this.twins.has(plan)) this.twins.set(plan, this.twinOf(plan));
    return this.twins.get(plan)!;
  }

  /** The type demands every field, so one that is added to `Plan` must be thought about here. */
  private twinOf(plan: Plan): { [Field in keyof Required<Plan>]: Plan[Field] } {
    const { values, date, prescription, curves, anatomy, geudExponent, uncorrected, source, decision } = plan;
    const scrub = (text: string | undefined): string | undefined => text && this.scrubber.scrub(text);
    const alias = (mark: Mark, text: string | undefined): string | undefined =>
      text && this.alias(mark, text);
    return {
      ...{ values, date, prescription, curves, anatomy, geudExponent, uncorrected },
      id: this.alias('plan', plan.id),
      source: source && { file: this.alias('file', source.file) },
      planner: alias('person', plan.planner),
      technique: scrub(plan.technique),
      leftOut: scrub(plan.leftOut),
      replanOf: alias('plan', plan.replanOf),
      decision: decision && {
        ...decision,
        by: alias('person', decision.by),
        note: scrub(decision.note) ?? '',
      },
    };
  }
}

function sortNames<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  const items = Object.values(data).map(sortNames);
  const isNames = Array.isArray(data) && items.every((item) => item instanceof Object && isMarked(item));
  if (isNames) (data as Marked[]).sort((a, b) => (a.text < b.text ? -1 : 1));
  return data;
}

/**
 * The ways in which a note may name a person, a file or a folder. A part of a name may be several people's, so it
 * gets no alias. A file's name that is one plain word is left, or "plans" would vanish from every note.
 */
function spellings(
  people: ReadonlyMap<string, string>,
  files: ReadonlyMap<string, string>,
): Map<string, string> {
  const ofPeople = [...people.keys()].flatMap((name) => name.match(/\p{Lu}\p{L}{2,}/gu) ?? []);
  const ofFiles = [...files.keys()]
    .flatMap((path) => path.replace(/\.\w+$/, '').split(/[\\/]/))
    .filter((part) => part.length >= 4 && !/^(?:\p{L}+|\d{1,4})$/u.test(part));
  return new Map([...[...ofPeople, ...ofFiles].map((part) => [part, WITHHELD] as const), ...people]);
}
