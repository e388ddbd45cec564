import type { ReviewScope } from '@planfront/cohort';
import { count, formatDate } from './format';

/** "2026-11" as "November 2026". */
export function formatMonth(month: string): string {
  return new Date(`${month}-01`).toLocaleDateString('en-GB', {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
}

/** The scope that holds one month, given as "2026-11". */
export function monthScope(month: string): ReviewScope & { from: string; to: string } {
  const [year, number] = month.split('-').map(Number);
  return {
    kind: 'dates',
    from: `${month}-01`,
    to: new Date(Date.UTC(year!, number!, 0)).toISOString().slice(0, 10),
  };
}

/** To follow "plans": "of November 2026", "of the last import". Empty where all plans are under review. */
export function periodOf(scope: ReviewScope): string {
  if (scope.kind !== 'dates') return scope.kind === 'all' ? '' : 'of the last import';
  const { from, to } = scope;
  const month = from && monthScope(from.slice(0, 7));
  if (month && month.from === from && month.to === to) return `of ${formatMonth(from.slice(0, 7))}`;
  return [from && `from ${formatDate(from)}`, to && `${from ? 'to' : 'up to'} ${formatDate(to)}`]
    .filter(Boolean)
    .join(' ');
}

/** "23 plans of November 2026". */
export function plansOf(size: number, scope: ReviewScope): string {
  return `${count(size, 'plan')} ${periodOf(scope)}`.trim();
}
