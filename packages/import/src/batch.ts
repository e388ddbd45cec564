import { fileName, UserError, type Imported, type Plan, type Protocol } from '@planfront/cohort';
import type { InputFile, OnProgress } from '@planfront/files';
import type { ExportedPlan, Exports, Measurements, StructureChoices } from '@planfront/read-rt';
import { MAX_PLANS, type TableChoices, type TableOptions, type TableReading } from '@planfront/read-tables';
import { assemble, isComplete } from './assemble';
import {
  bystanderNotices,
  classifyFiles,
  failureOf,
  type ClassifiedFiles,
  type FileFailure,
} from './classify-files';

export interface BatchOptions {
  readonly protocol: Protocol;
  readonly tableChoices?: (file: string) => TableChoices | undefined;
  readonly recall?: TableOptions['recall'];
  readonly structures?: StructureChoices;
  /** The plans of the cohort that the import will be added to. */
  readonly known?: readonly Plan[];
  readonly onProgress?: OnProgress;
}

/** `skipped` has an entry for each failure too. */
export interface BatchReading extends Imported {
  readonly tables: readonly TableReading[];
  readonly exported: readonly ExportedPlan[];
  readonly failures: readonly FileFailure[];
  /** While a question is open, `plans` is not the whole import and must not be used. */
  readonly hasQuestions: boolean;
}

/** Files of any kind that are imported together. Parsed once, and read again as the user's choices change. */
export class Batch {
  private constructor(
    private readonly files: ClassifiedFiles,
    private readonly rt: Exports | null,
  ) {}

  static async open(files: readonly InputFile[], onProgress?: OnProgress): Promise<Batch> {
    const classified = await classifyFiles(files, onProgress);
    if (classified.rtFiles.length === 0) return new Batch(classified, null);
    const { openExports } = await import('@planfront/read-rt');
    return new Batch(classified, await openExports(classified.rtFiles, onProgress));
  }

  async read(options: BatchOptions): Promise<BatchReading> {
    const { protocol, structures, known = [], onProgress } = options;
    const measured = await this.rt?.read({ protocol, choices: structures, onProgress });
    const exported = measured?.found ?? [];
    const { tables, failures } = this.readTables(options, [...exported, ...known]);
    const whole = assemble(
      { measured: measured?.plans ?? [], tabled: tables.flatMap(({ plans }) => plans), known },
      protocol,
    );
    if (whole.plans.length > MAX_PLANS) {
      throw new UserError({ code: 'too-large/import', limit: MAX_PLANS });
    }
    const hasQuestions =
      tables.some(({ questions }) => questions.length > 0) ||
      exported.some(({ matches }) => matches.some(({ basis }) => basis === 'open'));
    const parts = [...tables, ...(measured ? [measured] : []), ...(hasQuestions ? [] : [whole])];
    return {
      tables,
      exported,
      failures,
      hasQuestions,
      plans: whole.plans,
      skipped: [...failures.map(skippedFile), ...parts.flatMap(({ skipped }) => skipped)],
      notices: [...parts.flatMap(({ notices }) => notices), ...bystanderNotices(this.files.bystanders)],
    };
  }

  /** Each request is `STRUCTURE:METRIC`; with none, the protocol's variables are measured. */
  async measure(
    requests: readonly string[],
    { protocol, structures, onProgress }: BatchOptions,
  ): Promise<Measurements> {
    const measured = await this.rt?.measure(requests, { protocol, choices: structures, onProgress });
    const tables = this.files.tables.map(({ file }) => ({
      file,
      code: 'wrong-kind',
      reason: { code: 'wrong-kind/not-measurable' as const, file: fileName(file) },
    }));
    return {
      plans: measured?.plans ?? [],
      skipped: [...[...this.files.failures, ...tables].map(skippedFile), ...(measured?.skipped ?? [])],
      notices: [...(measured?.notices ?? []), ...bystanderNotices(this.files.bystanders)],
    };
  }

  /** A table may lack a column only if it adds to plans that come from elsewhere. If not, the column is asked for. */
  private readTables(
    options: BatchOptions,
    others: readonly { id: string }[],
  ): { tables: TableReading[]; failures: FileFailure[] } {
    const { protocol, recall, tableChoices } = options;
    const failures = [...this.files.failures];
    const read = ({ file, table }: ClassifiedFiles['tables'][number], partial: boolean): TableReading[] => {
      try {
        return [table.read({ protocol, recall, partial, choices: tableChoices?.(file) })];
      } catch (error) {
        failures.push(failureOf(file, error));
        return [];
      }
    };
    if (others.length === 0 && this.files.tables.length === 1)
      return { tables: read(this.files.tables[0]!, false), failures };

    const readings = this.files.tables.flatMap((source) =>
      read(source, true).map((reading) => ({ source, reading })),
    );
    const whole = readings.flatMap(({ reading }) =>
      reading.plans.filter((plan) => isComplete(plan, protocol)),
    );
    const ids = new Set([...others, ...whole].map(({ id }) => id));
    const tables = readings.flatMap(({ source, reading }) =>
      reading.questions.length > 0 || reading.plans.some(({ id }) => ids.has(id))
        ? [reading]
        : read(source, false),
    );
    return { tables, failures };
  }
}

function skippedFile({ file, reason }: FileFailure): Imported['skipped'][number] {
  return { file, row: null, id: null, reason };
}
