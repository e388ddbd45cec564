export interface TableFindings {}

declare module '@planfront/cohort' {
  interface Findings extends TableFindings {}
}
