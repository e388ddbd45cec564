import type { Finding, Findings, Marked } from '@planfront/cohort';

/** Data in which each finding has become its sentence, and each marked text a plain string. */
export type Worded<Data> = Data extends Marked | Finding
  ? string
  : Data extends object
    ? { readonly [Key in keyof Data]: Worded<Data[Key]> }
    : Data;

/** One part of the catalogue: the words for each of a package's findings. */
export type Wording<Part extends Partial<Findings>> = {
  readonly [Code in keyof Part]: (values: {
    readonly [Key in keyof Part[Code]]: Worded<Part[Code][Key]>;
  }) => string;
};
