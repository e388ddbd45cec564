import type { InputFile, OnProgress } from '@planfront/files';
import type { Library } from '@planfront/library';
import type { Solver } from '@planfront/solver';
import type { Method, Params, Result } from '../contract';
import type { NamedBytes } from '../documents';
import type { Installation } from '../installation';
import type { SettingsStore } from '../settings/store';
import type { OutputFile } from '../views/types';

/** What a handler works with. */
export interface Context {
  readonly installation: Installation;
  readonly solver: Solver;
  readonly library: Library;
  readonly settings: SettingsStore;
  /** Throws once the running request is cancelled. */
  readonly onProgress: OnProgress;
  /** One of the running request's files, whose bytes are fetched from the client. */
  readonly remoteFile: (index: number, name: string, size: number) => InputFile;
}

export type Handlers<Names extends Method = Method> = {
  readonly [Name in Names]: (params: Params<Name>) => Result<Name> | Promise<Result<Name>>;
};

export function outputFile({ name, bytes }: NamedBytes): OutputFile {
  return { name, base64: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') };
}
