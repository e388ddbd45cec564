import { METRIC_EXAMPLES, metricUnit, parseMetric } from '@planfront/dose';
import { z } from 'zod';
import paper from '../../../../resources/protocols/prostate-74.json' with { type: 'json' };
import { grayPer } from '../words/units';

const name = z.string().trim().min(1, 'must not be empty');
const positive = z.number().positive('must be above 0');
const notNegative = z.number().min(0, 'must be 0 or more');

export const variableSchema = z
  .strictObject({
    key: name.refine((key) => !(key in Object.prototype), 'is a reserved word; choose another key'),
    label: name.optional(),
    role: z.enum(['input', 'output', 'environment']),
    unit: z.string().trim().optional(),
    reference: positive.optional(),
    uncertaintyWeight: notNegative.default(1),
    /** Read and shown, but left out of the comparison. */
    omitted: z.boolean().optional(),
    structure: name.optional(),
    metric: name.optional(),
    plausible: z
      .strictObject({ min: z.number(), max: z.number() })
      .refine(({ min, max }) => min < max, 'needs a min below its max')
      .optional(),
  })
  // A protocol that uses the paper's keys means the paper's variables, without having to describe them.
  .transform((variable) => {
    const known = paper.variables.find(({ key, role }) => key === variable.key && role === variable.role);
    const described =
      known && !variable.structure && !variable.metric && fitsUnit(known.metric, variable.unit);
    return {
      ...variable,
      ...(described && { structure: known.structure, metric: known.metric }),
      label: variable.label ?? known?.label ?? variable.key,
    };
  });

export const protocolSchema = z
  .strictObject({
    name,
    description: z.string().optional(),
    /** In Gy. Needed to read doses given in % of the prescription. */
    prescription: positive.optional(),
    maxUncertainty: notNegative,
    geudExponent: z.number().default(paper.geudExponent),
    thresholds: z
      .strictObject({
        uncertainty: notNegative.default(paper.thresholds.uncertainty),
        savingGy: notNegative.default(paper.thresholds.savingGy),
        superEfficiency: z.number().gt(1, 'must be above 1').default(paper.thresholds.superEfficiency),
      })
      .prefault({}),
    variables: z.array(variableSchema),
    /** For each structure that a variable names, the names that a planning system may give it. */
    structures: z.record(name, z.array(name)).default({}),
  })
  .superRefine(({ variables }, context) => {
    const refuse = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: 'custom', message, path: ['variables', ...path] });
    const compared = variables.filter(({ role, omitted }) => role !== 'environment' && !omitted);
    if (!compared.some(({ role }) => role === 'input')) refuse('needs at least one with the role "input"');
    else if (compared.every(({ uncertaintyWeight }) => uncertaintyWeight === 0)) {
      refuse('needs at least one input or output with an uncertainty weight above 0');
    }
    variables.forEach(({ key, metric, structure, unit }, index) => {
      if (variables.findIndex((other) => other.key === key) < index) refuse('is used twice', index, 'key');
      if (metric === undefined) return;
      if (!structure) refuse('is needed where there is a metric', index, 'structure');
      if (!parseMetric(metric, 1)) refuse(`must be like ${METRIC_EXAMPLES}`, index, 'metric');
      else if (!fitsUnit(metric, unit)) refuse(`does not fit the metric ${metric}`, index, 'unit');
    });
  });

function fitsUnit(metric: string, unit: string | undefined): boolean {
  const parsed = parseMetric(metric, 1);
  return (
    parsed !== null && (metricUnit(parsed) === 'Gy' ? grayPer(unit) !== null : metricUnit(parsed) === unit)
  );
}

export type Protocol = z.output<typeof protocolSchema>;
export type Variable = Protocol['variables'][number];
