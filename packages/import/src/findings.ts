export interface ImportFindings {}

declare module '@planfront/cohort' {
  interface Findings extends ImportFindings {}
}
