// `npm run api:refresh` makes what has been added to the API part of what later releases must keep.
import { test } from 'vitest';
import { apiDocument } from '@/app/api/contract/api-document';
import { RELEASED_COPY, refreshCopy } from './find-breaks';

test(`refresh ${RELEASED_COPY}`, () => refreshCopy(RELEASED_COPY, JSON.parse(JSON.stringify(apiDocument()))));
