import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { byId, scratch } from '../support/cli';
import { HEADINGS, SAMPLE_CSV } from '../support/project';

test("the PDF holds each plan's numbers as the analysis gives them", async () => {
  const { run, json, pdfText } = scratch();
  expect(
    run('report', SAMPLE_CSV, '--out', 'report.pdf', '--department', 'Τμήμα Ακτινοθεραπείας').status,
  ).toBe(0);
  const text = await pdfText('report.pdf');
  expect(text).toContain('Τμήμα Ακτινοθεραπείας');
  for (const { id, verdict, values, usual, supersededBy } of json('analyse', SAMPLE_CSV).plans) {
    expect(text).toContain(id);
    if (verdict !== 'none' && !supersededBy)
      expect(text).toContain(`${values.rectumGeud.toFixed(1)} ${usual.rectumGeud.value.toFixed(1)}`);
  }
});

test('with pseudonyms no ID is in the sheet, and the key is a file of its own', async () => {
  const { run, at, pdfText } = scratch();
  expect(
    run('report', SAMPLE_CSV, '--plan', 'S017', '--out', 'sheet.pdf', '--pseudonyms', 'key.csv').status,
  ).toBe(0);
  const text = await pdfText('sheet.pdf');
  const [pseudonym] = readFileSync(at('key.csv'), 'utf8')
    .split(/\r?\n/)
    .find((line) => line.endsWith('S017'))
    .split(',');
  expect(text).toContain(pseudonym);
  expect(text).not.toMatch(/S0\d\d/);
});

test.each(['xlsx', 'csv'])('importing our own %s export gives the same cohort', async (extension) => {
  const { run, json, serve } = scratch();
  const host = await serve();
  const awkward = ['00123', '1-2', '12E3', '=1+1', '+x', '@y', 'Müller, "Ж"'].map(
    (id, index) => `"${id.replaceAll('"', '""')}",6${index}.123456789,71.${index},${index + 4}`,
  );
  const cohort = await host.importText([HEADINGS, ...awkward].join('\n'));
  await host.decide(cohort, '=1+1', 'replan', '-2 Gy, "if" possible\nsecond line');
  await host.ask('edit', { cohort, edit: { kind: 'leave-out', id: '00123', reason: '@spacer' } });
  await host.ask('edit', { cohort, edit: { kind: 'link', id: '+x', original: '=1+1' } });

  expect(run('report', cohort, '--out', `export.${extension}`).status).toBe(0);
  // Who decided, at what time and on which figures is in the cohort's history, which an export is not.
  const results = (path) =>
    json('analyse', path).plans.map(({ decision, ...plan }) => ({
      ...plan,
      source: null,
      decision: decision && [decision.choice, decision.note, decision.date],
    }));
  expect(Object.keys(byId(results(cohort)))).toHaveLength(7);
  expect(results(`export.${extension}`)).toEqual(results(cohort));
});

test('--from and --to choose the plans, and planners are named only with --planners', async () => {
  const { run, pdfText } = scratch();
  const period = ['--from', '2025-03', '--to', '2025-03'];
  expect(run('report', SAMPLE_CSV, ...period, '--trends', '--out', 'march.pdf').status).toBe(0);
  const text = await pdfText('march.pdf');
  expect(text).toMatch(/plans of March 2025.*by technique/s);
  expect(text).not.toContain('Planner A');
  expect(run('report', SAMPLE_CSV, '--planners', '--out', 'named.pdf').status).toBe(0);
  expect(await pdfText('named.pdf')).toContain('Planner A');
});

test('a report on record is made again byte for byte, whatever has changed since', async () => {
  const host = await scratch().serve();
  const cohort = await host.importText(readFileSync(SAMPLE_CSV));
  await host.decide(cohort, 'S017', 'replan', 'As S023');
  const request = {
    cohort,
    kind: 'report',
    contents: { trends: true },
    scope: { kind: 'dates', from: '2025-02-01' },
  };
  const saved = [];
  for (const pseudonyms of [false, true]) {
    const { record, file, key } = await host.ask('document', { ...request, pseudonyms });
    saved.push({ file, key, ...(await host.ask('recordReport', { cohort, ...record })) });
  }

  await host.decide(cohort, 'S017', 'accept');
  await host.ask('edit', { cohort, edit: { kind: 'correct', id: 'S023', values: { rectumGeud: 60 } } });
  await host.ask('edit', { cohort, edit: { kind: 'leave-out', id: 'S001', reason: 'Spacer' } });
  await host.ask('edit', { cohort, edit: { kind: 'rename', name: 'Renamed' } });
  await host.ask('savePreferences', { department: 'Another', paper: 'Letter' });
  expect((await host.ask('document', { ...request, pseudonyms: false })).file).not.toEqual(saved[0].file);
  for (const { id, ...document } of saved)
    expect(await host.ask('savedReport', { cohort, id })).toMatchObject(document);
});

test('an export never overwrites the file that it was made from', () => {
  const { run, write } = scratch();
  const content = readFileSync(SAMPLE_CSV);
  const file = write('plans.csv', content);
  expect(run('report', file, '--out', './plans.csv').status).toBe(2);
  expect(readFileSync(file)).toEqual(content);
});

test('verify passes, and saves a dated record of expected against obtained', async () => {
  const { json, pdfText } = scratch();
  const { passed, checks } = json('verify', '--out', 'record.pdf');
  expect(passed).toBe(true);
  const text = await pdfText('record.pdf');
  for (const { group } of checks) expect(text).toContain(group);
  expect(text).toContain('0.785714 0.785714');
  expect(text).toContain(String(new Date().getFullYear()));
});
