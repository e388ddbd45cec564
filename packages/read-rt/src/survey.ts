import { fileName, UserError } from '@planfront/cohort';
import type { InputFile, OnProgress } from '@planfront/files';
import { readHeader, type Header } from './dicom/header';
import { surveyDicom } from './dicom/survey';
import { HEAD_BYTES, sniffExport } from './sniff';
import { attempt, skip, type Survey } from './source';
import { surveyText } from './text/survey';

/** Finds the plans in the files. The order of the files makes no difference. */
export async function surveyFiles(files: readonly InputFile[], onProgress?: OnProgress): Promise<Survey> {
  const survey: Survey = { sources: [], skipped: [], notes: [] };
  const headers: Header[] = [];
  const passedOver: InputFile[] = [];
  const byName = new Intl.Collator('en', { numeric: true });
  for (const [done, file] of files.toSorted((a, b) => byName.compare(a.name, b.name)).entries()) {
    onProgress?.('Looking through exports', done, files.length);
    const failure = await attempt(async () => {
      const head = await file.read(0, HEAD_BYTES);
      if (sniffExport(head) !== 'dicom') return void survey.sources.push(...(await surveyText(file)));
      const header = await readHeader(file, head);
      if (header) headers.push(header);
      else passedOver.push(file);
    });
    if (failure instanceof UserError) survey.skipped.push(skip(file.name, null, failure.finding));
  }
  await surveyDicom(headers, survey, () =>
    onProgress?.('Looking through exports', files.length, files.length),
  );

  const [image] = passedOver;
  if (image && passedOver.length === files.length) {
    const isAlone = files.length === 1;
    survey.skipped.push(
      skip(image.name, null, { code: 'not-radiotherapy', file: fileName(image.name), isAlone }),
    );
  }
  survey.sources.sort((a, b) => byName.compare(a.file, b.file));
  return survey;
}
