const NAMED = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    thinsp: ' ',
    shy: '',
    deg: '°',
    ordm: 'º',
    sup2: '²',
    sup3: '³',
    szlig: 'ß',
    oslash: 'ø',
    Oslash: 'Ø',
    plusmn: '±',
    permil: '‰',
    cap: '∩',
    minus: '−',
    ndash: '–',
    mdash: '—',
    rsquo: '’',
    le: '≤',
    ge: '≥',
    middot: '·',
    Delta: 'Δ',
    alpha: 'α',
  }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

/** One that is not known stays as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w{1,8});/g, (entity, name: string) => {
    if (name.startsWith('#')) {
      const code = Number(`0${name.slice(1)}`);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    }
    const accent = ACCENTS.get(name.slice(1));
    return accent ? (name[0]! + accent).normalize() : (NAMED.get(name) ?? entity);
  });
}
