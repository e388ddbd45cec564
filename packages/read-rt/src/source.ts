import { UserError, type Skipped } from '@planfront/cohort';
import type { Curve } from '@planfront/dose';

/** Something to tell the user about one plan. Notes with the same `text` are shown as one notice. */
export interface Note {
  readonly code: string;
  readonly text: string;
  /** What is particular to this plan. */
  readonly detail?: string;
}

export interface Noted<T> {
  readonly value: T;
  readonly notes: readonly Note[];
}

/** One plan as the survey found it. It holds no bulk data: `open` reads that, and the caller lets it go. */
export interface PlanSource {
  readonly patientId: string | null;
  /** Stands in for a missing patient ID. */
  readonly fallbackId: string;
  readonly label: string;
  readonly file: string;
  readonly format: string;
  /** In Gy. */
  readonly prescription?: number;
  readonly date?: string;
  /** Why only volumes and overlap can be had. */
  readonly withoutDose?: string;
  readonly notes: readonly Note[];
  open(): Promise<OpenPlan>;
}

/** Each method throws a `UserError` for what it cannot give rightly. */
export interface OpenPlan {
  /** The structures that have contours or a curve. */
  readonly names: readonly string[];
  readonly notes: readonly Note[];
  curve(name: string): Promise<Noted<Curve>>;
  volumeCc(name: string): Noted<number | null>;
  /** In % of the first structure. The aliases are the protocol's names for the two. */
  overlap(name: string, other: string, aliases: readonly [string, string]): Noted<number | null>;
}

export interface Survey {
  readonly sources: PlanSource[];
  readonly skipped: Skipped[];
  readonly notes: { readonly note: Note; readonly file: string }[];
}

export function skip(file: string, id: string | null, reason: string): Skipped {
  return { file, row: null, id, reason };
}

/** A `UserError` as a result. Anything else is a cancellation or a fault, and goes through. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | UserError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

/** The only one of that name. */
export function soleNamed<T extends { name: string }>(items: readonly T[], name: string, file: string): T {
  const named = items.filter((item) => item.name === name);
  if (named.length === 1) return named[0]!;
  throw new UserError(
    'repeated-structure',
    `${file} has ${named.length} structures named "${name}" in one plan. Rename all but one, and export again.`,
  );
}
