import { headers } from 'next/headers';
import { cache } from 'react';
import { type Site, siteOf } from './site';

/** This request's site, looked up once however many components ask. */
export const currentSite = cache(async (): Promise<Site> => siteOf(await headers()));
