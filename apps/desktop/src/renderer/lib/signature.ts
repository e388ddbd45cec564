import { formatDate } from '@planfront/present/words';

/** "Planner A, 21 Dec 2026, 14:05" by the author's own clock, or less where less is known. */
export function signature({ by, at, date }: { by?: string; at?: string; date?: string }): string {
  const day = at || date;
  // A time in UTC is not the time that anyone saw.
  const time = at?.endsWith('Z') ? '' : at?.slice(11, 16);
  return [by, day && formatDate(day), time].filter(Boolean).join(', ');
}
