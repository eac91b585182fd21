import { z } from 'zod';

export interface BucketSettings {
  /** The bucket's own address, with any prefix, and no trailing slash. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

function isBucketAddress(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
}

export const bucketVariables = {
  SHEETWRIGHT_S3_URL: z
    .string()
    .refine(isBucketAddress, 'must be the address of a bucket, such as https://s3.example.com/bucket')
    .optional(),
  SHEETWRIGHT_S3_REGION: z.string().default('us-east-1'),
  SHEETWRIGHT_S3_ACCESS_KEY_ID: z.string().optional(),
  SHEETWRIGHT_S3_SECRET_ACCESS_KEY: z.string().optional(),
};

type Settings = z.output<z.ZodObject<typeof bucketVariables>>;

export function checkBucketVariables(settings: Settings, context: z.RefinementCtx): void {
  for (const name of ['SHEETWRIGHT_S3_ACCESS_KEY_ID', 'SHEETWRIGHT_S3_SECRET_ACCESS_KEY'] as const) {
    if (settings.SHEETWRIGHT_S3_URL && !settings[name])
      context.addIssue({ code: 'custom', path: [name], message: 'is required with SHEETWRIGHT_S3_URL' });
  }
}

export function toBucketSettings({
  SHEETWRIGHT_S3_URL: url,
  SHEETWRIGHT_S3_REGION: region,
  SHEETWRIGHT_S3_ACCESS_KEY_ID: accessKeyId,
  SHEETWRIGHT_S3_SECRET_ACCESS_KEY: secretAccessKey,
}: Settings): BucketSettings | undefined {
  if (!url || !accessKeyId || !secretAccessKey) return undefined;
  return { url: url.replace(/\/+$/, ''), region, accessKeyId, secretAccessKey };
}
