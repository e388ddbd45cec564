import { z } from 'zod';

/**
 * Everything that Planfront can have to say: for each code, the values that go with it.
 *
 * Each package adds its own codes to this interface, in a file called `findings.ts`. The catalogue in `present`
 * must have words for every one of them, which the type checker enforces.
 *
 * A code may have two parts, as `bad-edit/no-reason` has. Scripts see only the first, the finding's kind.
 */
export interface Findings {}

/** A warning, a notice, a reason or an expected failure, as data. */
export type Finding<Code extends keyof Findings = keyof Findings> = {
  [Each in Code]: { readonly code: Each } & Readonly<Findings[Each]>;
}[Code];

/** The values of a finding that has none. */
export type NoValues = Record<never, never>;

/**
 * Text that comes from the user's data, marked by what it is. Pseudonymised output replaces every marked text,
 * and the content of a `cell` is never stored. So a finding must hold no unmarked text from a file.
 */
export interface Marked<What extends Mark = Mark> {
  readonly is: What;
  readonly text: string;
}

export type Mark = 'plan' | 'file' | 'sheet' | 'person' | 'cell';
export type PlanName = Marked<'plan'>;
export type FileName = Marked<'file'>;
export type SheetName = Marked<'sheet'>;
export type PersonName = Marked<'person'>;
/** Any other text out of a file, which could be a patient's name or birth date. */
export type CellText = Marked<'cell'>;

export const planName = (text: string): PlanName => ({ is: 'plan', text });
export const fileName = (text: string): FileName => ({ is: 'file', text });
export const sheetName = (text: string): SheetName => ({ is: 'sheet', text });
export const personName = (text: string): PersonName => ({ is: 'person', text });
export const cellText = (text: string): CellText => ({ is: 'cell', text });

export function isMarked(value: object): value is Marked {
  return 'is' in value && 'text' in value;
}

/** A copy of `data` in which each marked text, however deep, is replaced. */
export function replaceMarked<Data>(data: Data, replace: (marked: Marked) => string): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((item: unknown) => replaceMarked(item, replace)) as Data;
  if (isMarked(data)) return { ...data, text: replace(data) };
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, replaceMarked(value, replace)]),
  ) as Data;
}

/** The code that scripts see. */
export function kindOf({ code }: { readonly code: string }): string {
  return code.split('/')[0]!;
}

/** A stored finding's values are the catalogue's business, so only its code is checked. */
export const findingSchema = z.looseObject({ code: z.string() }) as unknown as z.ZodType<Finding>;
