import { readinessRoute } from '@/lib/server/platform/health';

export const GET = readinessRoute;
