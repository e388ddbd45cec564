// A lint rule. It follows relative imports only, as the layer rules keep packages from importing each other in a circle.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

/** An import or a re-export, of values or of types. A dynamic import comes later, and so closes no circle. */
const RELATIVE_IMPORT = /^(?:import |(?:import|export) [^;'=]*?from )'(\.[^']*)'/gm;

/** @type {Map<string, { modified: number, imports: string[] }>} */
const known = new Map();

/** @type {(file: string, specifier: string) => string | undefined} */
function resolveImport(file, specifier) {
  const path = resolve(dirname(file), specifier);
  const candidates = /\.(vue|m?js)$/.test(path) ? [path] : [`${path}.ts`, resolve(path, 'index.ts')];
  return candidates.find((candidate) => statOf(candidate)?.isFile());
}

/** @type {(path: string) => import('node:fs').Stats | undefined} */
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, such as a JSON file that is imported.
    return undefined;
  }
}

/** @type {(file: string) => string[]} */
function importsOf(file) {
  const modified = statSync(file).mtimeMs;
  const cached = known.get(file);
  if (cached?.modified === modified) return cached.imports;
  const imports = [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(
    ([, specifier = '']) => resolveImport(file, specifier) ?? [],
  );
  known.set(file, { modified, imports });
  return imports;
}

/** @type {(from: string, to: string, visited: Set<string>) => string[] | undefined} */
function chainOfImports(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = chainOfImports(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycle = {
  meta: {
    type: 'problem',
    messages: {
      cycle: 'This import leads back here: {{chain}}. Move what both sides need to a file of its own.',
    },
  },
  create(context) {
    const { filename } = context;
    const visited = new Set();
    /** @param {{ source?: import('eslint').Rule.Node & { value?: unknown } | null }} node */
    const check = ({ source }) => {
      const specifier = String(source?.value);
      const target = specifier.startsWith('.') && resolveImport(filename, specifier);
      const files = target && chainOfImports(target, filename, visited);
      if (!source || !files) return;
      const chain = files.map((file) => relative(dirname(filename), file)).join(' → ');
      context.report({ node: source, messageId: 'cycle', data: { chain } });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
