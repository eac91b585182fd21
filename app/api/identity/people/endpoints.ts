import type { Endpoints } from '@/app/api/identity/endpoint';

export const peopleEndpoints: Endpoints = {};
