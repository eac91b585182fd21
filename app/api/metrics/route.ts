import { metricsRoute } from '@/lib/server/platform/metrics/metrics-route';

export const GET = metricsRoute;
