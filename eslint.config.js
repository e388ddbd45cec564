import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noImportCycle } from './scripts/no-import-cycle.mjs';

/** What each part may import from the workspace. Data flows read → cohort → review → present, then out. */
const LAYERS = {
  'packages/solver': [],
  'packages/dose': [],
  'packages/files': [],
  'packages/cohort': ['dose', 'files'],
  'packages/read-tables': ['cohort', 'dose', 'files'],
  'packages/read-rt': ['cohort', 'dose', 'files'],
  'packages/import': ['read-tables', 'read-rt', 'cohort', 'dose', 'files'],
  'packages/library': ['cohort'],
  'packages/review': ['cohort', 'solver', 'dose'],
  'packages/present': ['review', 'cohort', 'dose'],
  'packages/report': ['present', 'present/draw', 'review', 'cohort', 'dose'],
  'packages/service': [
    'import',
    'library',
    'report',
    'present',
    'review',
    'cohort',
    'solver',
    'dose',
    'files',
  ],
  'apps/cli': ['service', 'import', 'library', 'present', 'review', 'cohort', 'files'],
  'apps/desktop/src/main': ['service', 'service/client', 'library', 'present', 'cohort'],
  'apps/desktop/src/preload': ['service/client'],
  'apps/desktop/src/renderer': ['service/client', 'present/words', 'present/draw'],
};
const TESTS = ['**/*.test.ts', '**/*.spec.ts', '**/testing/**', 'tests/**'];

const byIndex = {
  regex: String.raw`^@planfront/[^/]+/src|^(\.\./)+(packages/|apps/)?[\w-]+/src`,
  message: 'Enter a package by its name, and export what you need from its index.',
};

function layerRule(part, allowed) {
  const isRenderer = part.endsWith('renderer');
  const patterns = [
    byIndex,
    {
      regex: `^@planfront/(?!(${allowed.join('|')})$)`,
      // The catalogue words every package's findings, so it must know their types.
      allowTypeImports: isRenderer || part === 'packages/present',
      message: `${part} may use only: ${allowed.join(', ') || 'no other package'}. Move this code to a layer that may.`,
    },
    isRenderer
      ? {
          regex: '^(node:|electron$)',
          message: 'The window shows and asks. Add a method to the service instead.',
        }
      : {
          regex: String.raw`^(vue|pinia|chart\.js)(/|$)`,
          message: 'Only the renderer knows Vue and Chart.js.',
        },
    ...(part.startsWith('apps/desktop')
      ? []
      : [
          {
            regex: '^electron(/|$)',
            message: 'Only apps/desktop knows Electron; importing it starts a download.',
          },
        ]),
  ];
  return {
    files: [`${part}/**/*.{ts,vue}`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      ...(!isRenderer && { 'no-restricted-globals': ['error', 'window', 'document', 'fetch'] }),
    },
  };
}

export default defineConfig(
  { ignores: ['**/out', 'release', 'coverage', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  // Prettier lays the templates out.
  vue.configs['no-layout-rules'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  {
    plugins: { planfront: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'no-undef': 'off', eqeqeq: 'error', 'planfront/no-import-cycle': 'error' },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Each package adds its findings to one interface, by declaration merging.
      '@typescript-eslint/no-empty-object-type': ['error', { allowWithName: 'Findings$' }],
    },
  },
  Object.entries(LAYERS).map(([part, allowed]) => layerRule(part, allowed)),
);
