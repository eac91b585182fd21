import { and, type SQL, sql } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { Refusal } from '@/lib/base/errors';
import { isFoundBy } from '@/lib/server/identity/people/list-people';

type Matcher = (pattern: string) => SQL;

const like =
  (value: SQL): Matcher =>
  (pattern) =>
    sql`${value} ilike ${pattern}`;

const inProfile = (key: string): [string, Matcher] => [key, like(sql`${users.profile}->>${key}`)];

const matchers = new Map<string, Matcher>([
  ['id', like(sql`${users.id}::text`)],
  ['tenantId', like(sql`${users.workspaceId}::text`)],
  ['email', like(sql`${users.email}`)],
  ['username', like(sql`${users.username}`)],
  ['active', like(sql`(${users.deactivatedAt} is null)::text`)],
  ['verified', like(sql`(${users.emailVerifiedAt} is not null)::text`)],
  ...['firstName', 'lastName', 'fullName', 'mobilePhone'].map(inProfile),
  [
    'registrations.applicationId',
    (pattern) =>
      sql`users.id in (select user_id from registrations where application_id::text ilike ${pattern})`,
  ],
  [
    'registrations.roles',
    (pattern) =>
      sql`users.id in (select user_id from registrations, unnest(roles) as given where given ilike ${pattern})`,
  ],
  [
    'memberships.groupId',
    (pattern) => sql`users.id in (select user_id from group_members where group_id::text ilike ${pattern})`,
  ],
]);

const MOST_TERMS = 20;

const unreadable = (fault: string): Refusal =>
  Refusal.field(
    'queryString',
    `${fault} Write words, or terms such as email:*@example.com, all of which must match.`,
  );

function matcherFor(field: string): Matcher {
  const [first, ...path] = field.split('.');
  if (first === 'data' && path.length > 0 && !path.includes(''))
    return like(sql`${users.data} #>> string_to_array(${path.join('.')}, '.')`);
  const matcher = matchers.get(field);
  if (!matcher) throw unreadable(`Users cannot be searched by ${field}.`);
  return matcher;
}

function toCondition(term: string): SQL | undefined {
  const [, field, quoted, bare = ''] = /^(?:([\w.]+):)?(?:"([^"]+)"|([^"]+))$/.exec(term) ?? [];
  if (!quoted && /^$|^(OR|NOT|\|\|)$|^[-+!<>]|[()[\]{}~^:\\]/.test(bare))
    throw unreadable(`${term} is not understood.`);
  if (!field && !bare.includes('*')) return isFoundBy(quoted ?? bare) ?? sql`false`;
  const literal = (quoted ?? bare).replace(/[\\%_]/g, '\\$&');
  const pattern = quoted ? literal : literal.replaceAll('*', '%');
  if (field) return matcherFor(field)(pattern);
  const named = ['email', 'username', 'firstName', 'lastName', 'fullName'].map((name) =>
    matcherFor(name)(pattern),
  );
  return sql`(${sql.join(named, sql` or `)})`;
}

/** A part of Elasticsearch's query strings. The rest is refused, since a misread query might choose whom to delete. */
export function matchesQuery(queryString: string): SQL | undefined {
  const terms = (queryString.match(/(?:"[^"]*"|\S)+/g) ?? []).filter((term) => term !== 'AND');
  if (terms.length === 0 || terms.length > MOST_TERMS) throw unreadable(`Use 1 to ${MOST_TERMS} terms.`);
  return and(...terms.map(toCondition));
}
