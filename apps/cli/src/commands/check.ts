import { compared, mainInput, planName, UserError, type Finding, type Values } from '@planfront/cohort';
import { Narrator, planJson, usualJson, worded, wordNotice } from '@planfront/present';
import { checkPlans, outsideCohort, predict, type Analysis, type Solver } from '@planfront/review';
import type { Installation } from '@planfront/service';
import { ANALYSIS_FLAGS, analysePaths, enforceStrict } from '../analysis';
import { amount, pairs, parse, SWITCH, TEXT, TEXTS, UsageError } from '../arguments';
import { batchOptions, importPlans } from '../input';
import { checkOutput, OUTPUT_FLAGS, writeDocument } from '../output';
import { nearestTable, planText } from '../plan-text';
import { noteFindings, print, printJson, progressReporter } from '../terminal';

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags, paths } = parse(args, {
    ...ANALYSIS_FLAGS,
    ...OUTPUT_FLAGS,
    new: TEXTS,
    value: TEXTS,
    id: TEXT,
    json: SWITCH,
  });
  if (!flags.new === !flags.value)
    throw new UsageError(
      'Give the plan to check either with --new PATH, or with --value KEY=NUMBER for each variable.',
    );
  if (flags.out !== undefined) checkOutput(flags, [...paths, ...(flags.new ?? [])], ['.pdf']);

  const analysed = await analysePaths(paths, flags, installation);
  const { analysis, solver } = analysed;
  const { protocol } = analysis.cohort;
  const typed = pairs(
    'value',
    flags.value,
    protocol.variables.map(({ key }) => key),
  );
  const values = Object.fromEntries(typed.map(([key, text]) => [key, amount('value', text)]));
  if (flags.value && compared(protocol, 'input').every(({ key }) => values[key] === undefined)) {
    if (flags.out !== undefined) throw new UsageError('A plan sheet needs a value for every variable.');
    printPrediction(solver, analysis, values, flags.json);
    return enforceStrict(flags, analysis.skipped);
  }

  const fresh = flags.new
    ? await importPlans(flags.new, batchOptions(flags, protocol, progressReporter()))
    : { plans: [{ id: flags.id || 'New plan', values }], skipped: [], notices: [] };
  const cautions = fresh.plans.flatMap((plan): Finding[] => {
    const spans = outsideCohort(analysis, plan);
    return spans.length ? [{ code: 'outside-cohort', plan: planName(plan.id), spans }] : [];
  });
  const notices = [...fresh.notices, ...cautions];
  noteFindings(notices, fresh.skipped);
  const results = checkPlans(solver, analysis, fresh.plans);
  const narrator = new Narrator(protocol);
  const skipped = [...analysis.skipped, ...fresh.skipped];
  if (flags.json) {
    const warnings = [...analysis.warnings, ...notices]
      .map(wordNotice)
      .map(({ code, message }) => ({ code, message }));
    const json = {
      plans: results.map((result) => planJson(result, narrator)),
      warnings,
      skipped: worded(skipped),
    };
    await printJson(json);
  } else
    print(
      results
        .map((result) =>
          [...planText(result, narrator), ...nearestTable(analysis, result.plan, result.input)].join('\n'),
        )
        .join('\n\n'),
    );

  enforceStrict(flags, skipped);
  if (flags.out === undefined) return;
  if (fresh.plans.length > 1) throw new UserError({ code: 'too-many', plans: fresh.plans.length });
  await writeDocument(analysed, { kind: 'sheet', plan: fresh.plans[0] }, flags, installation);
}

function printPrediction(solver: Solver, analysis: Analysis, values: Values, asJson = false): void {
  const prediction = predict(solver, analysis, { values });
  const { attainable } = prediction;
  const narrator = new Narrator(analysis.cohort.protocol);
  const sentence = [narrator.prediction(prediction), narrator.predictionCaution(prediction)]
    .filter(Boolean)
    .join(' ');
  if (asJson)
    print(
      JSON.stringify({ values, usual: usualJson(prediction.usual), attainable, message: sentence }, null, 2),
    );
  else print(sentence, ...nearestTable(analysis, prediction.patient, mainInput(analysis.cohort.protocol)));
}
