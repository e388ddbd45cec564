export interface RtFindings {}

declare module '@planfront/cohort' {
  interface Findings extends RtFindings {}
}
