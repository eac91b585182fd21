import { runCron } from '@/lib/server/pipeline/serverless/run-cron';
import { readBearer } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';

export const GET = route(async (request) => json(await runCron(readBearer(request))));
