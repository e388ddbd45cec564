import { UserError } from '@planfront/cohort';
import { writeOutput } from '@planfront/library';
import { count } from '@planfront/present';
import { loadInstalledSolver, runChecks, verificationFile, type Installation } from '@planfront/service';
import { parse, SWITCH, TEXT } from '../arguments';
import { checkOutput, letterheadFor } from '../output';
import { note, print, table } from '../terminal';

export async function run(args: string[], installation: Installation): Promise<void> {
  const { flags } = parse(
    args,
    { out: TEXT, paper: TEXT, department: TEXT, logo: TEXT, json: SWITCH },
    'none',
  );
  if (flags.out !== undefined) checkOutput(flags, [], ['.pdf']);
  const checks = await runChecks(await loadInstalledSolver(installation), installation);
  const failed = checks.filter(({ passed }) => !passed).length;

  if (flags.json) print(JSON.stringify({ passed: failed === 0, checks }, null, 2));
  else {
    for (const group of new Set(checks.map((check) => check.group))) {
      const rows = checks
        .filter((check) => check.group === group)
        .map(({ title, expected, obtained, tolerance, passed }) => [
          title,
          expected,
          obtained,
          tolerance,
          passed ? 'pass' : 'FAIL',
        ]);
      print(table([group, 'Expected', 'Obtained', 'Tolerance', 'Result'], rows), '');
    }
    if (failed === 0) print(`All ${count(checks.length, 'check')} passed.`);
  }
  const { name, bytes } = await verificationFile(checks, letterheadFor(flags, installation));
  writeOutput(flags.out ?? name, bytes);
  note(`Saved ${flags.out ?? name}.`);
  if (failed > 0) throw new UserError({ code: 'verification-failed', checks: failed });
}
