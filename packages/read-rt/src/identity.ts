const STAND_INS = /^(anon\w*|test|demo|phantom|patient|pat|pt|case|subject|study|trial|prostate)$/i;

/**
 * An ID or label without the patient's name, where someone has typed that into it.
 * A name of one word, with digits or with a stand-in for the surname is a pseudonym, which anonymisers also use as the ID.
 */
export function withoutName(text: string, patientName: string): string {
  const name = patientName.replace(/\(.*/, '');
  const words = name.match(/\p{L}{2,}/gu) ?? [];
  const wordPattern = (choice: string): RegExp => new RegExp(`(?<!\\p{L})(?:${choice})(?!\\p{L})`, 'giu');
  const isPseudonym = words.length < 2 || /\d/.test(name) || STAND_INS.test(words[0]!);
  if (isPseudonym || !wordPattern(words[0]!).test(text)) return text.trim();
  return text
    .replace(wordPattern(words.join('|')), '')
    .replace(/^[\s_,^~.-]+|[\s_,^~.-]+$/g, '')
    .replace(/[\s_,^]{2,}/g, ' ');
}

/** Null where an anonymiser has left nothing but a placeholder. */
export function patientIdOf(stated: string, patientName: string): string | null {
  const id = withoutName(stated, patientName);
  return /^(?:[\s_*?.-]*|x+|n\/a|none|unknown|anon(?:ymous|ymi[sz]ed)?)$/i.test(id) ? null : id;
}

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\.[a-z]\w{0,3}$/i, '');
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export interface Identity {
  readonly patientId: string | null;
  /** Stands in for a missing patient ID. */
  readonly fallbackId: string;
  readonly label: string;
  readonly file: string;
}

/** The patient's ID, with as much more as it takes to tell the plans apart. */
export function planIds(sources: readonly Identity[]): string[] {
  let ids = sources.map(({ patientId, fallbackId }) => patientId ?? fallbackId);
  const extendBy = (suffix: (source: Identity) => string): void => {
    const variants = new Map<string, Set<string>>();
    ids.forEach((id, i) =>
      variants.set(id, (variants.get(id) ?? new Set<string>()).add(suffix(sources[i]!))),
    );
    ids = ids.map((id, i) => (variants.get(id)!.size > 1 ? `${id} ${suffix(sources[i]!)}`.trim() : id));
  };
  extendBy(({ label }) => label);
  extendBy(({ file }) => `(${file})`);
  const taken = new Set<string>();
  return ids.map((id) => {
    let unique = id;
    for (let copy = 2; taken.has(unique); copy++) unique = `${id} #${copy}`;
    taken.add(unique);
    return unique;
  });
}
