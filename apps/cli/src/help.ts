export const HELP = `Planfront tells a radiotherapy department which plans are worth replanning.

  planfront                    open the app
  planfront serve              open it in a browser   [--port N] [--no-open]
  planfront analyse PATH...    rank the plans         [--json] [--order uncertainty|gain] [--sigma N]
  planfront report  PATH... --out FILE.pdf|.xlsx|.csv [--plan ID] [--plan-sheets]
                                                      [--order uncertainty|gain]
                                                      [--omit charts|replans|all-plans|method]...
  planfront explain PATH... --plan ID                 [--json] [--facets]
  planfront check   PATH... --new PATH...             [--json] [--out FILE.pdf]
  planfront check   PATH... --value KEY=NUMBER...     [--json] [--out FILE.pdf] [--id ID]
                               leave out the rectum's value to learn what is attainable
  planfront measure PATH...    dose metrics of exports [--metric STRUCTURE:METRIC]... [--json]
  planfront verify             prove this installation, and save a dated PDF [--out FILE.pdf] [--json]

A PATH is a spreadsheet, a DVH or DICOM-RT export, a folder or zip of them, or a .planfront cohort.

Reading
  --protocol NAME|FILE         "Prostate 74 Gy" (the default), 78, 60, 36.25, or a protocol file
  --sheet NAME                 the workbook's sheet
  --column KEY=HEADING         the column for id, rectumGeud, ptvD95, overlap, ...; KEY= for none
  --unit KEY=UNIT              Gy, cGy, %, fraction or cc
  --structure STRUCTURE=NAME   what exports call the Rectum or the PTV
  --encoding NAME   --decimal-mark .|,   --date-order dmy|mdy
  --strict                     exit with 1 if any row is set aside

Analysis
  --method exact|stepwise      stepwise is the paper's Algorithm 1
  --step N                     its step, 0.01 by default
  --cap N                      the most uncertainty that is plausible, in place of the protocol's

Documents
  --department NAME   --logo FILE   --paper A4|Letter
  --pseudonyms KEY.csv         replace IDs with pseudonyms, and save the key there

Exit codes: 0 done; 1 the input cannot be used; 2 wrong usage.`;
