/** Lower case, without accents. */
const SUMMARY_WORDS =
  'mean|means|average|averages|median|total|totals|subtotal|minimum|maximum|stdev|stddev|std|variance|range|count|iqr|' +
  'standard deviation|st dev|std dev|summary|' +
  'mittelwert|durchschnitt|summe|gesamt|gesamtergebnis|standardabweichung|stabw|anzahl|' +
  'moyenne|mediane|somme|ecart type|' +
  'promedio|mediana|suma|desviacion estandar|desviacion tipica|desviacion|minimo|maximo|' +
  'gemiddelde|gemiddeld|mediaan|totaal|standaarddeviatie|standaardafwijking|aantal|' +
  'totale|somma|deviazione standard|dev std|dev st|massimo|' +
  'limit|limits|goal|goals|constraint|constraints|tolerance|tolerances|objective|objectives|grenzwert|objectif|limite|contrainte|contraintes|vincolo|vincoli|obiettivo|objetivo|restriccion|vorgabe|toleranz';

/** These could as well be someone's initials or name. */
const SHORT_WORDS = 'sd|s d|min|max|n|avg|sum|som|sem|se|de|ds|mw|moy|media|mittel|all|overall|q1|q3';
const BESIDE = 'grand|of|the|plans?|patients?|values?|cohort|dev|deviation|general|generale|and|und|n \\d+';

/** Rows to compare with or to copy from, and rows that are commented out. Whole labels, which a plan could have too. */
const MAY_BE_NO_PLAN =
  /^((target|optimal|mandatory|acceptable|required|desirable|preferred|per protocol|variation( acceptable)?|threshold|aim|reference|benchmark|ideal|example|lowest|highest|best|worst|soll|ziel|referenz|beispiel|exemple|ejemplo|voorbeeld)( ?(values?|werte?|constraints?|goals?|limits?|doses?))?:?$|(e\.g\.|z\. ?b\.|#) \D)|(per[cz]entie?l|[qck][uw]artie?l)e?\b/i;

/** Like "P001". */
const CODE = /^[A-Za-z_.-]*\d[\w.-]*$/;
const WORD = `(?:${SUMMARY_WORDS}|${SHORT_WORDS}|${BESIDE})`;
const WHOLE = new RegExp(`^${WORD}(?: ${WORD})*$`);
const SURE = new RegExp(`(?:^| )(?:${SUMMARY_WORDS})(?: |$)`);
const SHORT = new RegExp(`^(?:${SHORT_WORDS})(?: |$)(?!\\d+$)`);

/**
 * - `summary`: can only be a statistic, as "Mean ± SD" is.
 * - `short`: "SD" or "Max", a statistic when it stands among others.
 * - `partly`: has such a word among others, as the subtotal "VMAT average" has.
 */
export function summaryKindOf(label: string): 'summary' | 'short' | 'partly' | null {
  if (label === '' || CODE.test(label)) return label.length === 2 && /^q[13]$/i.test(label) ? 'short' : null;
  if (/^[øØ⌀Σ]$/.test(label)) return 'summary';
  if (MAY_BE_NO_PLAN.test(label)) return 'partly';
  const plain = label
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  if (SURE.test(plain)) return WHOLE.test(plain) ? 'summary' : 'partly';
  return WHOLE.test(plain) && SHORT.test(plain) ? 'short' : null;
}

/** Whether the text in the ID column of a row without values is a remark, going by the IDs around it. */
export function isRemark(text: string, wordsInId: number): boolean {
  if (/^([*†‡¹²³]|#\s|\/\/|[-=_]{2})|:$|:\s/.test(text)) return true;
  if (/^(notes?|legend|end|source|comments?|anmerkung(en)?|remarques?|notas?|opmerking(en)?)$/i.test(text))
    return true;
  const words = text.split(/\s+/);
  const startsLikeId = /^\S*\p{L}\S*\d|^\d{3}/u.test(words[0]!) && words.length <= wordsInId + 3;
  return words.length > wordsInId && !startsLikeId;
}
