import { join } from 'node:path';
import { loadSolver, type Solver } from '@planfront/solver';
import type { Installation } from './installation';

export function loadInstalledSolver({ codeFolder }: Installation): Promise<Solver> {
  return loadSolver(join(codeFolder, 'highs.wasm'));
}
