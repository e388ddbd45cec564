import { count, listOf, type Notice } from '@planfront/cohort';
import type { Note } from './source';

/** Gathers notes, so that what holds for a hundred plans is said once. */
export class NoteBook {
  private readonly byText = new Map<
    string,
    { code: string; files: Set<string>; about: Map<string, Set<string>> }
  >();

  /** `subject` is a plan's ID, or a file's name. */
  add(subject: string, file: string, notes: readonly Note[]): void {
    for (const { code, text, detail } of notes) {
      const entry = this.byText.get(text) ?? { code, files: new Set(), about: new Map() };
      const details = entry.about.get(subject) ?? new Set<string>();
      if (detail) details.add(detail);
      entry.about.set(subject, details);
      entry.files.add(file);
      this.byText.set(text, entry);
    }
  }

  notices(): Notice[] {
    return [...this.byText].map(([text, { code, files, about }]) => {
      const subjects = [...about].map(([subject, details]) =>
        details.size ? `${subject} (${[...details].join('; ')})` : subject,
      );
      const cases = subjects.length > 1 ? `${count(subjects.length, 'case')}: ` : '';
      return {
        code,
        message: `${text} This concerns ${cases}${listOf(subjects, 8)}.`,
        ...(files.size === 1 && { file: [...files][0]! }),
      };
    });
  }
}

export function outsideGridNote(structure: string, percent: number, treatment: string): Note {
  return {
    code: 'outside-grid',
    text: `Part of a structure lies outside the dose grid, ${treatment}. Enlarge the grid and export again if that part gets dose.`,
    detail: `${Number(percent.toPrecision(2))} % of ${structure}`,
  };
}
