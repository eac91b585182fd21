import { z } from 'zod';
import { bindingSchema, conditionSchema, idSchema, labelSchema } from '@/lib/definition/schema/common';
import { stubTypes } from '@/lib/format/stubs/find-stubs';

export const signatureTypes = [
  'signHere',
  'initialHere',
  'dateSigned',
  'fullName',
  'emailAddress',
  'company',
  'title',
  'text',
  'checkbox',
] as const;

export type SignatureType = (typeof signatureTypes)[number];

/** Of each kind: templates, print processes and exports. */
export const MOST_DOCUMENTS = 100;
export const MOST_IN_PRINT = 50;
export const MOST_STUBS = 2000;

const imageFits = ['none', 'cropFill', 'cropFit'] as const;
const skipRules = ['none', 'empty', 'required'] as const;
export const printFormats = ['pdf', 'docx'] as const;

export type PrintFormat = (typeof printFormats)[number];

/** A stored file never changes, so a published version keeps the template that it was published with. */
const templateFile = { file: z.uuid(), fileName: z.string().max(255) };

const everyStub = {
  /** What stands between the braces. */
  key: z.string().min(1).max(500),
  /** A stub that is inactive, or mapped to nothing, stays as it is in the template. */
  active: z.boolean().default(true),
  name: bindingSchema.default(''),
};

const textStubSchema = z.strictObject({
  kind: z.literal('text'),
  ...everyStub,
  /** Counted from 0. With one, the stub's table row, or its whole document, repeats for each row of the name. */
  column: z.int().min(0).max(16_383).optional(),
  /** The column's heading when it was chosen, so that a workbook whose columns have moved is noticed. */
  heading: z.string().max(255).optional(),
  type: z.enum(stubTypes).default('Text'),
  format: z.string().max(255).default(''),
  /** Counts where the skip rule is `required`. */
  required: z.boolean().default(false),
  /** The stub stays in the file, as the anchor of a field for this signer. */
  signature: z
    .strictObject({ type: z.enum(signatureTypes), signer: z.int().min(1).max(20).default(1) })
    .optional(),
});

const imageStubSchema = z.strictObject({
  kind: z.literal('image'),
  ...everyStub,
  /** The id of a chart control, in place of `name`, which is that of a file input. */
  chart: idSchema.optional(),
  fit: z.enum(imageFits).default('cropFit'),
  removeWhenEmpty: z.boolean().default(true),
  /** The scale at which a chart is drawn. */
  quality: z.int().min(1).max(4).default(2),
});

const stubSchema = z.discriminatedUnion('kind', [textStubSchema, imageStubSchema]);

/** Which rows of a table name are printed. */
const rowRuleSchema = z.strictObject({
  name: bindingSchema,
  hasHeader: z.boolean().default(false),
  skip: z.enum(skipRules).default('empty'),
});

export const wordDocumentSchema = z.strictObject({
  id: idSchema,
  title: labelSchema,
  ...templateFile,
  stubs: z.array(stubSchema).max(MOST_STUBS).default([]),
  /** The table name for each of whose rows the whole document is printed. */
  repeatOver: bindingSchema.optional(),
  rowRules: z.array(rowRuleSchema).max(100).default([]),
});

export const printSchema = z.strictObject({
  id: idSchema,
  title: labelSchema,
  documents: z
    .array(z.strictObject({ document: idSchema, enabled: conditionSchema.default('always') }))
    .max(MOST_IN_PRINT)
    .default([]),
  format: z.enum(printFormats).default('pdf'),
  /** With `{{ }}` stubs and no extension. Left empty, it is the title. */
  fileName: labelSchema.default(''),
});

const sheetSchema = z.strictObject({ name: z.string().max(255), hidden: z.boolean() });

const exportRangeSchema = z.strictObject({
  /** A name of the template. */
  key: z.string().min(1).max(600),
  rows: z.int().min(1),
  columns: z.int().min(1),
  hasFormulas: z.boolean().default(false),
  active: z.boolean().default(true),
  name: bindingSchema.default(''),
  overwriteFormula: z.boolean().default(false),
});

export const excelExportSchema = z.strictObject({
  id: idSchema,
  title: labelSchema,
  fileName: labelSchema.default(''),
  /** Without one, the app's own workbook is exported. */
  template: z
    .strictObject({
      ...templateFile,
      sheets: z.array(sheetSchema).max(1000),
      ranges: z.array(exportRangeSchema).max(5000),
    })
    .optional(),
  /** The only sheets that leave the server. */
  sheets: z.array(z.string().max(255)).max(1000).default([]),
  keepsFormulas: z.boolean().default(false),
  /** Hidden sheets, rows, columns and shapes. */
  keepsHidden: z.boolean().default(false),
  /** A chart of cells that stay behind keeps its points. Otherwise it is left out. */
  keepsChartPoints: z.boolean().default(false),
});

export type WordDocument = z.infer<typeof wordDocumentSchema>;
export type DocumentStub = z.infer<typeof stubSchema>;
export type TextStub = z.infer<typeof textStubSchema>;
export type ImageStub = z.infer<typeof imageStubSchema>;
export type RowRule = z.infer<typeof rowRuleSchema>;
export type Print = z.infer<typeof printSchema>;
export type ExcelExport = z.infer<typeof excelExportSchema>;
export type ExportRange = z.infer<typeof exportRangeSchema>;
export type ExportTemplate = NonNullable<ExcelExport['template']>;
