import { dispatch } from '@/app/api/identity/dispatch';
import { route } from '@/lib/server/platform/http/route';

// The identity API has FusionAuth's paths, right under /api. For any other path a program expects a problem
// document, where Next would send a web page.
const answer = route(dispatch);

export { answer as GET, answer as POST, answer as PUT, answer as PATCH, answer as DELETE };
