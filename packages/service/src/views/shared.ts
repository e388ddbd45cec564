export interface OutputFile {
  readonly name: string;
  readonly base64: string;
}

/** The first of a list that may be too long to send. */
export interface Excerpt<Item> {
  readonly total: number;
  readonly first: readonly Item[];
}
