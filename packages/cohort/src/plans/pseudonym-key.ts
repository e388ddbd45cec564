/** The headings of a key to pseudonyms. A file is known by them, so that no key is ever overwritten. */
export const KEY_HEADINGS = ['Pseudonym', 'Plan ID'] as const;
