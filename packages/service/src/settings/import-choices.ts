import { z } from 'zod';

export const tableChoicesSchema = z.strictObject({
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  columns: z.record(z.string(), z.string().nullable()).optional(),
  units: z.record(z.string(), z.string()).optional(),
});

export const structureNames = z.record(z.string(), z.array(z.string()));

export const structureChoicesSchema = z.strictObject({
  names: structureNames,
  picks: z.array(z.strictObject({ plan: z.string(), structure: z.string(), name: z.string().nullable() })),
});
