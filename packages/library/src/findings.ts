export interface LibraryFindings {}

declare module '@planfront/cohort' {
  interface Findings extends LibraryFindings {}
}
