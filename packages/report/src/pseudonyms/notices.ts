import type { Disguise } from './disguise';
import { WITHHELD } from './scrubber';

/** The list of plans or files with which the import ends a notice on exports. */
const CONCERNS = /^(.* This concerns (?:[\d,]+ cases: )?)(.*?)((?: and [\d,]+ more)?\.)$/s;
const SEPARATOR = /(, | and )(?![^(]*\))/;
const DETAIL = /^(.*?)( \(.*\))?$/s;

/** In such a list every name is an ID or a file, so one that the cohort does not know is withheld whatever it looks like. */
export function disguiseNotice(message: string, disguise: Disguise): string {
  const { scrubber } = disguise;
  const [, opening, list, closing] = CONCERNS.exec(message) ?? [];
  if (list === undefined) return scrubber.scrub(message);
  const items = list.split(SEPARATOR).map((item, index) => {
    if (index % 2 === 1) return item;
    const [, name, detail = ''] = DETAIL.exec(item)!;
    const alias = disguise.aliasOf(name!);
    return disguise.aliasOf(item) ?? (alias ? alias + scrubber.scrub(detail) : WITHHELD);
  });
  return scrubber.scrub(opening!) + items.join('') + closing;
}
