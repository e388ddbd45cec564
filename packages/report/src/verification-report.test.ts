import { expect, test } from 'vitest';
import { LETTERHEAD, misplacedText, pagesOf } from './testing';
import type { Check } from './types';
import { verificationReport } from './verification-report';

const checks: Check[] = Array.from({ length: 60 }, (_, index) => ({
  group: index < 50 ? 'Solver' : 'Doses',
  title: `Check ${index}`,
  expected: `${index}.25`,
  obtained: `${index}.26`,
  tolerance: '0.05',
  passed: true,
}));

test('a pass is dated, lists expected against obtained, and ends with lines to sign', async () => {
  const pdf = await verificationReport(checks, 'Linux x64', LETTERHEAD);
  const pages = await pagesOf(pdf);
  expect(pages[0]).toMatch(/Planfront 1\.2\.3 Date 4 Mar 2026 Computer: Linux x64 PASS 60 of 60 checks/);
  for (const { title, expected, obtained } of checks)
    expect(pages.join(' ')).toContain(`${title} ${expected} ${obtained} 0.05 Pass`);
  expect(pages.join(' ')).not.toContain('FAIL');
  expect(pages.at(-1)).toContain('Approved by');
  expect(await misplacedText(pdf)).toEqual([]);
});

test('one failed check fails the whole, heads the list and marks every page', async () => {
  const pages = await pagesOf(
    await verificationReport(checks.with(59, { ...checks[59]!, passed: false }), '', LETTERHEAD),
  );
  expect(pages[0]).toMatch(/FAIL 1 of 60 checks failed.*Doses: Check 59 59\.25 59\.26 0\.05 FAIL/);
  for (const page of pages) expect(page).toContain('FAILED');
});

test('running no check is not a pass', async () => {
  expect((await pagesOf(await verificationReport([], '', LETTERHEAD)))[0]).toContain(
    'FAIL No check was run.',
  );
});
