/** Undefined leaves the cell empty. */
export type Value = string | number | undefined;

export interface Field<Item> {
  readonly heading: string;
  readonly value: (item: Item) => Value;
  /** How a workbook shows the column. Numbers are stored unrounded whatever it is. */
  readonly format?: 'text' | 'prose' | '0.00' | '0.000';
  /** In characters. */
  readonly width?: number;
}

export interface Grid {
  readonly columns: readonly Omit<Field<never>, 'value'>[];
  readonly rows: readonly (readonly Value[])[];
}

export function gridOf<Item>(fields: readonly Field<Item>[], items: readonly Item[]): Grid {
  return { columns: fields, rows: items.map((item) => fields.map(({ value }) => value(item))) };
}
