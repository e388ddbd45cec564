import { SSF, type CellObject } from 'xlsx';
import type { Cell, FormattedCell, UnsavedCell } from '../grid';

export const UNSAVED: UnsavedCell = { kind: 'unsaved', text: '(formula)' };

const ERRORS: Readonly<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

interface NumberFormat {
  readonly code: string;
  readonly style: FormattedCell['style'];
  readonly suffix: string;
  readonly date1904: boolean;
}

/** Formats its text only on demand: that is slow, and most cells are wanted for their value alone. */
class FormattedNumber implements FormattedCell {
  constructor(
    readonly value: number,
    private readonly format: NumberFormat,
  ) {}

  get kind(): 'formatted' {
    return 'formatted';
  }

  get style(): FormattedCell['style'] {
    return this.format.style;
  }

  get suffix(): string {
    return this.format.suffix;
  }

  get isoDate(): string | null {
    return this.style === 'date' && this.value >= 1 ? this.shownAs('yyyy-mm-dd') : null;
  }

  get text(): string {
    // This code stands for the short date of whichever PC opens the file.
    return this.shownAs(this.format.code === 'm/d/yy' ? 'yyyy-mm-dd' : this.format.code);
  }

  private shownAs(code: string): string {
    try {
      return SSF.format(code, this.value, { date1904: this.format.date1904 }) as string;
    } catch {
      return String(this.value);
    }
  }
}

export function cellConverter(date1904: boolean): (cell: CellObject | undefined) => Cell {
  const formats = new Map<string, NumberFormat>();
  return (cell) => {
    if (!cell) return undefined;
    const { t: type, v: value, z: code } = cell;
    if (type === 'e' && (value !== undefined || cell.f === undefined))
      return ERRORS[value as number] ?? '#N/A';
    if (type === 'z' || value === undefined || Number.isNaN(value)) {
      return cell.f === undefined ? undefined : UNSAVED;
    }
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (typeof value !== 'number') return typeof value === 'string' ? value : String(value).toUpperCase();
    if (typeof code !== 'string' || /^(General|@|)$/i.test(code)) return value;
    if (!formats.has(code)) formats.set(code, describeFormat(code, date1904));
    return new FormattedNumber(value, formats.get(code)!);
  };
}

function describeFormat(code: string, date1904: boolean): NumberFormat {
  const positive = code.split(';')[0]!.replace(/\[[^\]]*\]|[_*]./g, '');
  const literals = /"([^"]*)"|\\(.)/g;
  const suffix = [...positive.matchAll(literals)].map(([, text, letter]) => text ?? letter).join('');
  const isPercent = positive.replace(literals, '').includes('%');
  const style = isPercent ? 'percent' : SSF.is_date(code) ? 'date' : 'plain';
  return { code, style, suffix: suffix.trim(), date1904 };
}
