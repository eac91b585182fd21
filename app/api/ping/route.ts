import { livenessRoute } from '@/lib/server/platform/health';

export const GET = livenessRoute;
