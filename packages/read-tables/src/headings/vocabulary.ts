/**
 * The words of headings in English, German, French, Spanish, Dutch and Italian, in lower case and
 * without accents. The first of each line stands for the rest.
 */
const STRUCTURES = `
rectum rektum recto reto retto rectal rektal rect rettale enddarm mastdarm endeldarm
bladder blase blasen harnblase vessie vejiga blaas urineblaas vescica bexiga
prostate prostata prostaat
ptv
ctv
gtv
itv
prv
target ziel cible blanco doel bersaglio
wall wand paroi pared parete
bowel darm dunndarm intestin intestino grele
sigmoid sigma sigmoide
anus anal analkanal
femur femoral femurs femurkopf huftkopf femorale femore heupkop
bulb bulbus bulbe bulbo
urethra harnrohre uretre uretra
vesicles sv samenblasen vesicules vesiculas zaadblaasjes vescicole
nodes ln node nodal lymph lymphknoten ganglions ganglios klieren linfonodi
body external korper corps cuerpo lichaam corpo
heart herz coeur corazon hart cuore
lung lunge poumon pulmon polmone
lungs lungen poumons pulmones longen polmoni
parotid parotis parotide parotida
parotids parotiden parotides parotidas parotidi
cord myelon ruckenmark moelle medula ruggenmerg midollo
brainstem hirnstamm hersenstam
oesophagus esophagus osophagus oesophage esofago slokdarm
left l links linke li gauche izquierda izquierdo sinistra sinistro
right r rechts rechte droite droit derecha derecho destra destro`;

const METRICS = `
geud eud deud
overlap overlapping overlaps ovl intersection uberlappung ueberlappung uberlapp uberschneidung ueberschneidung schnittmenge chevauchement recouvrement superposition solapamiento solape superposicion interseccion overlapt sovrapposizione intersezione sobreposicao overlapp overlappning
volume volumes vol volumen volumina volumenes volumi
mean average avg mittel mittlere mittelwert moyenne moyen moy media medio promedio gemiddelde gemiddeld medel middel srednia stredni
median mediane mediana mediaan
ntcp tcp
max maximum maximale maxima maximo massima massimo
min minimum minimale minima minimo`;

const UNITS = `
gy gray
cgy centigray
% pct percent percentage perc prozent pourcent pourcentage porcentaje procent percentuale
cc ccm ml
fraction frac ratio proportion anteil bruchteil fraccion fractie frazione`;

/** A figure about a plan that is not the plan's own value. */
const NOT_MEASURED = `
limit limits constraint tolerance threshold grenzwert grenze toleranz limite contrainte tolerancia limiet grens vincolo restriccion
goal objective aim soll vorgabe objectif objetivo obiettivo desired required
attainable achievable predicted expected estimated erreichbar erreichbare atteignable alcanzable haalbaar haalbare raggiungibile
difference diff delta saving gain change excess deviation differenz abweichung ecart diferencia verschil differenza
score uncertainty rank verdict pass ok flag status exponent efficiency`;

const FILLERS = `
of the for to at de du des der die das la le el del van het do di della dello im en y et und and e a
with mit avec con met
in inside within dans nel dentro binnen innerhalb
dose dosis doses dosen d dosimetry dosimetric dosimetrie dvh
value values wert valeur valor waarde valore
result results achieved actual observed measured ergebnis ist resultat resultado resultaat risultato obtenu
planned geplant geplante planifie planifiee planificado gepland
relative rel
absolute abs absolut absolu absolue absoluto absoluta absoluut assoluto
coverage abdeckung couverture cobertura dekking copertura
generalised generalized generalisierte generalisee generalizada gegeneraliseerde generalizzata`;

const RECORD = `
plan plans planning planung plannings bestrahlungsplan behandelplan piano planificacion planification pianificazione
id ids identifier identifiant identificador identificativo kennung code codigo codice ref uid key
number no nr num n nummer numero index idx row
patient patients pat pt patienten paciente paziente
case fall cas caso casus subject study trial studie studien etude estudio record dossier dmu
mrn nhs ipp nhc historia pid pseudonym hospital
anon anonymous anonymised anonymized pseudo
name names naam nom nombre nome label bezeichnung
surname forename firstname lastname fullname initials vorname nachname familienname prenom apellido apellidos achternaam voornaam cognome nominativo
birth dob born birthday birthdate geburt geburtstag geb geboren naissance ddn nacimiento nac geboorte nascita
date datum fecha data
on am op il
approval approved created creation treatment erstellt freigabe
by von par por door da
planner dosimetrist physicist planer planerin physiker mpe dosimetriste physicien planificateur planificador dosimetrista fisico laborant fysicus pianificatore
technique technik tecnica techniek modality bestrahlungstechnik
prescription rx presc prescribed verordnung verordnete verschreibung prescrite prescrita prescripcion voorschrift voorgeschreven prescritta prescrizione
total gesamt totale totaal
replan replanned neuplanung replanification replanificacion herplan herplanning ripianificazione
replaces ersetzt remplace reemplaza vervangt sostituisce
structure structures roi organ oar contour struktur organe estructura organo structuur orgaan struttura
metric metrics parameter measure statistic quantity variable metrik kenngrosse metrique parametre mesure metrica parametro grootheid
unit units einheit unite unidad eenheid unita`;

function linesOf(text: string): string[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
}

function firstWords(text: string): ReadonlySet<string> {
  return new Set(linesOf(text).map(([first]) => first!));
}

export const STANDARD_WORDS: ReadonlyMap<string, string> = new Map(
  [STRUCTURES, METRICS, UNITS, NOT_MEASURED, FILLERS, RECORD]
    .flatMap(linesOf)
    .flatMap((line) => line.map((word) => [word, line[0]!] as const)),
);

export const STRUCTURE_WORDS = firstWords(STRUCTURES);
/** These also say which site was treated, or are everyday words, so alone they do not show whose doses a table holds. */
export const SITE_WORDS: ReadonlySet<string> = new Set([
  'prostate',
  'vesicles',
  'nodes',
  'target',
  'body',
  'left',
  'right',
]);
export const NOT_MEASURED_WORDS = firstWords(NOT_MEASURED);
export const FILLER_WORDS = firstWords(FILLERS);
