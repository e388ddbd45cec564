import type { Installation } from '@planfront/service';
import { ANALYSIS_FLAGS, analysePaths, enforceStrict } from '../analysis';
import { oneOf, parse, SWITCH, TEXT, TEXTS, UsageError } from '../arguments';
import { checkOutput, OUTPUT_FLAGS, writeDocument } from '../output';

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags, paths } = parse(args, {
    ...ANALYSIS_FLAGS,
    ...OUTPUT_FLAGS,
    plan: TEXT,
    'plan-sheets': SWITCH,
    omit: TEXTS,
    order: TEXT,
  });
  const extension = checkOutput(flags, paths, ['.pdf', '.xlsx', '.csv']);
  const omitted = (flags.omit ?? []).map((part) =>
    oneOf('omit', part, ['charts', 'replans', 'all-plans', 'method']),
  );
  const byGain = oneOf('order', flags.order, ['uncertainty', 'gain']) === 'gain';
  if (flags.plan !== undefined && extension !== '.pdf')
    throw new UsageError('--plan makes a plan sheet, which needs --out FILE.pdf.');

  const analysed = await analysePaths(paths, flags, installation);
  enforceStrict(flags, analysed.analysis.skipped);
  const kinds = {
    '.xlsx': 'workbook',
    '.csv': 'csv',
    '.pdf': flags.plan === undefined ? 'report' : 'sheet',
  } as const;
  const contents = {
    charts: !omitted.includes('charts'),
    replans: !omitted.includes('replans'),
    allPlans: !omitted.includes('all-plans'),
    method: !omitted.includes('method'),
    planSheets: flags['plan-sheets'] ?? false,
    byGain,
  };
  await writeDocument(analysed, { kind: kinds[extension], plan: flags.plan, contents }, flags, installation);
}
