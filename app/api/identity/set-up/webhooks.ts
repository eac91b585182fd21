import { z } from 'zod';
import type { Endpoint, Endpoints } from '@/app/api/identity/endpoint';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import { eventTypes, isIdentityEvent, type Subscription, splitFilter } from '@/lib/base/webhooks';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  createSubscription,
  deleteSubscription,
  listSubscriptions,
  readSubscription,
  updateSubscription,
} from '@/lib/server/webhooks/subscriptions';
import { type Body, type FieldMap, inTheirWords } from './field-map';
import { headerChanges } from './header-changes';
import { type Change, handlersOf } from './resource';
import { matches, search } from './search';

type Webhook = Subscription & { secret?: string };

const names: FieldMap = {
  eventsEnabled: 'eventTypes',
  httpAuthenticationUsername: 'basicAuthentication.username',
  httpAuthenticationPassword: 'basicAuthentication.password',
};

const webhookSchema = z.object({
  url: z.string('Fill this in.'),
  description: maybe(z.string()),
  eventsEnabled: maybe(z.record(z.string(), z.boolean())),
  sendsTokens: maybe(z.boolean()),
  httpAuthenticationUsername: maybe(z.string()),
  httpAuthenticationPassword: maybe(z.string()),
});

function show(webhook: Webhook, key: ClientActor): Body {
  const { id, url, description, sendsTokens, headerNames, secret } = webhook;
  return {
    ...{ id, url, description, sendsTokens, headerNames, secret },
    eventsEnabled: Object.fromEntries(webhook.eventTypes.map((filter) => [splitFilter(filter)[0], true])),
    global: false,
    tenantIds: [key.workspaceId],
    httpAuthenticationUsername: webhook.basicUsername ?? undefined,
    signatureConfiguration: { enabled: true },
    insertInstant: Date.parse(webhook.createdAt),
  };
}

/** Subtypes stay, and so do the events that FusionAuth has no word for, unless they are turned off by name. */
function filtersOf(enabled: Record<string, boolean>, stored: string[]): string[] {
  return eventTypes.flatMap((type) => {
    const before = stored.filter((filter) => splitFilter(filter)[0] === type);
    if (enabled[type]) return before.length > 0 ? before : [type];
    return enabled[type] === false || isIdentityEvent(type) ? [] : before;
  });
}

function settingsOf(change: Change<Webhook | undefined>): object {
  const { stored, body } = change;
  const given = parseWith(webhookSchema, body);
  const { httpAuthenticationUsername: username, httpAuthenticationPassword: password } = given;
  const filters = filtersOf(given.eventsEnabled ?? {}, stored?.eventTypes ?? []);
  const isPaused = stored !== undefined && !stored.active && stored.eventTypes.length > 0;
  return {
    url: given.url,
    description: given.description ?? '',
    eventTypes: filters,
    active: filters.length > 0 && !isPaused,
    sendsTokens: given.sendsTokens,
    headers: headerChanges(stored?.headerNames ?? [], change),
    basicAuthentication: username ? { username, password } : null,
  };
}

const {
  create,
  read,
  change: update,
} = handlersOf<Webhook>({
  name: 'webhook',
  find: (key, { id = '' }) => readSubscription(key, id),
  show,
  create: (key, body) =>
    inTheirWords(names, createSubscription(key, settingsOf({ stored: undefined, body }), body.id)),
  change: (key, change) => inTheirWords(names, updateSubscription(key, change.stored.id, settingsOf(change))),
});

const showAll = async (key: ClientActor): Promise<Body[]> =>
  (await listSubscriptions(key, { limit: 1000 })).subscriptions.map((webhook) => show(webhook, key));

const searchWebhooks: Endpoint = async (key, asked) =>
  search(asked, 'webhooks', await showAll(key), {
    url: matches,
    description: matches,
    tenantId: (_item, id) => id === key.workspaceId,
  });

export const webhookEndpoints: Endpoints = {
  'POST /api/webhook/{id?}': create,
  'GET /api/webhook/{id}': read,
  'PUT /api/webhook/{id}': update,
  'PATCH /api/webhook/{id}': update,
  'DELETE /api/webhook/{id}': (key, { params: { id = '' } }) =>
    deleteSubscription(key, id).then(() => undefined),
  'GET /api/webhook': async (key) => ({ webhooks: await showAll(key) }),
  'GET /api/webhook/search': searchWebhooks,
  'POST /api/webhook/search': searchWebhooks,
};
