import { scatteredPlans } from '@planfront/cohort/testing';
import { HEADINGS } from './project';

const PER_MONTH = 20;

/**
 * Synthetic plans of 2026, twenty a month, as the spreadsheet of the given months. `added` is the Gy that some get on
 * top, by ID, and `shift` the Gy that all of them get. The second plan of March is `M3-02`.
 */
export function monthsCsv(months, { added = {}, shift = 0, moreRows = [] } = {}) {
  const rows = months.flatMap((month) =>
    scatteredPlans(PER_MONTH, month).map(({ values }, index) => {
      const twoDigits = (number) => String(number).padStart(2, '0');
      const id = `M${month}-${twoDigits(index + 1)}`;
      const dose = (values.rectumGeud + shift + (added[id] ?? 0)).toFixed(2);
      const date = `2026-${twoDigits(month)}-${twoDigits(index + 1)}`;
      const [planner, technique] = [`Planner ${'ABC'[index % 3]}`, index % 4 ? 'VMAT' : 'IMRT'];
      return [id, dose, values.ptvD95, values.overlap, date, planner, technique, ''].join();
    }),
  );
  return [`${HEADINGS},Plan date,Planner,Technique,Replan of`, ...rows, ...moreRows, ''].join('\n');
}
