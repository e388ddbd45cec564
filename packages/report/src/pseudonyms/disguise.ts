import {
  replaceMarked,
  type Cohort,
  type Finding,
  type Notice,
  type Plan,
  type Skipped,
} from '@planfront/cohort';
import type { Judged, ModelResult } from '@planfront/review';
import { assignCodes, digestOf, secretOf } from './codes';
import { Scrubber, WITHHELD } from './scrubber';

/** Not a file: what `setAside` gives as the origin of a plan that has none. */
const TYPED_IN = 'Typed in';

/** Gives each record of one cohort its pseudonymous twin. */
export class Disguise {
  readonly codes: ReadonlyMap<string, string>;
  readonly scrubber: Scrubber;
  private readonly files: ReadonlyMap<string, string>;
  private readonly sheets: ReadonlyMap<string, string>;
  /** Charts tell a plan from a checked namesake by identity, so each has exactly one twin. */
  private readonly twins = new Map<Plan, Plan>();

  constructor(cohort: Cohort, checked: readonly Plan[]) {
    const secret = secretOf(cohort);
    const idsOf = (plans: readonly Plan[]): string[] =>
      plans.flatMap(({ id, replanOf }) => (replanOf === undefined ? id : [id, replanOf]));
    const skippedIds = cohort.skipped.flatMap(({ id }) => id ?? []);
    this.codes = assignCodes(secret, [idsOf(cohort.plans), skippedIds, idsOf(checked)]);

    const sourcesOf = (plans: readonly Plan[]): { file?: string; sheet?: string }[] =>
      plans.flatMap(({ source }) => source ?? []);
    const noticed = cohort.notices.flatMap((notice) => ('message' in notice ? [notice] : []));
    const origins = [[...sourcesOf(cohort.plans), ...cohort.skipped, ...noticed], sourcesOf(checked)];
    const numbered = (label: string, key: 'file' | 'sheet'): Map<string, string> => {
      const names = origins.flatMap((group: { file?: string; sheet?: string }[]) =>
        shuffled(
          secret,
          group.flatMap((origin) => origin[key] ?? []),
        ),
      );
      const distinct = [...new Set(names)].filter((name) => name !== TYPED_IN);
      return new Map(distinct.map((name, index) => [name, `${label} ${index + 1}`]));
    };
    this.files = numbered('File', 'file');
    this.sheets = numbered('Sheet', 'sheet');
    this.scrubber = new Scrubber(this.codes, spellings(this.files, this.sheets));
  }

  id(id: string): string {
    return this.codes.get(id)!;
  }

  plan(plan: Plan): Plan {
    if (!this.twins.has(plan)) this.twins.set(plan, this.twinOf(plan));
    return this.twins.get(plan)!;
  }

  judged<Result extends Judged>(result: Result): Result {
    const withOverlap = result.withOverlap && this.model(result.withOverlap);
    const withoutOverlap = this.model(result.withoutOverlap);
    return {
      ...result,
      plan: this.plan(result.plan),
      withOverlap,
      withoutOverlap,
      deciding: withOverlap ?? withoutOverlap,
    };
  }

  /** A row's number would tell the place of its ID in the file, so only a row without an ID keeps it. */
  skipped({ file, sheet, row, id, reason }: Skipped): Skipped {
    return {
      file: this.files.get(file) ?? TYPED_IN,
      ...(sheet !== undefined && { sheet: this.sheets.get(sheet) }),
      row: id === null ? row : null,
      id: id === null ? null : this.id(id),
      reason: typeof reason === 'string' ? this.scrubber.scrub(reason) : this.finding(reason),
    };
  }

  notice(notice: Notice): Notice {
    return 'message' in notice ? { code: notice.code, message: WITHHELD } : this.finding(notice);
  }

  private finding(finding: Finding): Finding {
    const aliases = { plan: this.codes, file: this.files, sheet: this.sheets, person: null, cell: null };
    return replaceMarked(finding, ({ is, text }) => aliases[is]?.get(text) ?? WITHHELD);
  }

  private model(result: ModelResult): ModelResult {
    return { ...result, peers: result.peers.map(({ id, weight }) => ({ id: this.id(id), weight })) };
  }

  /** Names each field that it keeps, so that one added to `Plan` later is dropped and not leaked. */
  private twinOf(plan: Plan): Plan {
    const { values, date, prescription, curves, geudExponent, uncorrected, source, replanOf, decision } =
      plan;
    const scrub = (text: string | undefined): string | undefined => text && this.scrubber.scrub(text);
    return {
      id: this.id(plan.id),
      values,
      date,
      prescription,
      curves,
      geudExponent,
      uncorrected,
      source: source && { file: this.files.get(source.file) ?? TYPED_IN },
      planner: scrub(plan.planner),
      technique: scrub(plan.technique),
      leftOut: scrub(plan.leftOut),
      replanOf: replanOf === undefined ? undefined : this.id(replanOf),
      decision: decision && { ...decision, note: this.scrubber.scrub(decision.note) },
    };
  }
}

function shuffled(secret: string, names: readonly string[]): string[] {
  const keyed = [...new Set(names)].map((name) => ({ name, key: digestOf(secret, name).toString('hex') }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}

/**
 * The ways in which a message may name a file, a folder or a sheet. A name that is one plain word is looked for
 * only in quotes, since "plans" or "Prostate" would otherwise vanish from every sentence.
 */
function spellings(
  files: ReadonlyMap<string, string>,
  sheets: ReadonlyMap<string, string>,
): Map<string, string> {
  const found = new Map<string, string>();
  const add = (name: string, alias: string): void => {
    if (name.length >= 4 && !/^(?:\p{L}+|\d{1,4})$/u.test(name)) found.set(name, alias);
    else for (const [open, close] of ['""', '“”']) found.set(open + name + close, open + alias + close);
  };
  for (const [path, alias] of files) {
    const parts = path.split(/[\\/]/);
    const name = parts.pop()!;
    for (const folder of [...parts, path.slice(0, -name.length - 1)]) add(folder, 'a folder');
    for (const spelling of [name.replace(/\.\w+$/, ''), name, path]) add(spelling, alias);
  }
  for (const [sheet, alias] of sheets) add(sheet, alias);
  return found;
}
