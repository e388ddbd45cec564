import { loadSolver } from '@planfront/solver';
import { expect, test } from 'vitest';
import { runChecks } from './verification';

const solver = await loadSolver();
const failuresWith = async (assess) =>
  (await runChecks({ assess })).filter(({ passed }) => !passed).map(({ title }) => title);

test('every check passes with the real solver', async () => {
  expect(await failuresWith((...args) => solver.assess(...args))).toEqual([]);
});

test('a minimum uncertainty that is wrong in the fifth digit fails', async () => {
  const skewed = (...args) =>
    solver.assess(...args).map((result) => ({ ...result, minUncertainty: result.minUncertainty * 1.00001 }));
  expect(await failuresWith(skewed)).toEqual(['Minimum uncertainty of E', 'Minimum uncertainty of F']);
});

test('a stepwise search that takes one step too many fails', async () => {
  const late = (problem, options) =>
    solver
      .assess(problem, options)
      .map((result) => ({ ...result, minUncertainty: result.minUncertainty + (options?.method?.step ?? 0) }));
  expect(await failuresWith(late)).toEqual(
    ['with', 'without'].map((model) => `Stepwise less exact uncertainty, ${model} overlap`),
  );
});

test('a solver that throws fails, and is no crash', async () => {
  expect(await failuresWith(() => JSON.parse(''))).toEqual(['Runs to its end', 'Runs to its end']);
});
