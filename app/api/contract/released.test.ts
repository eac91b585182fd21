import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { apiDocument } from './api-document';
import { findBreaks, RELEASED_COPY, refreshCopy } from './testing/find-breaks';
import { toDocument } from './to-document';

const asServed = (document) => JSON.parse(JSON.stringify(document));

test('nothing in the OpenAPI document breaks a program written against the released one', () => {
  const released = JSON.parse(readFileSync(RELEASED_COPY, 'utf8'));
  expect(released.paths).toHaveProperty(['/apps/{id}/calculate', 'post']);
  expect(findBreaks(released, asServed(apiDocument()))).toEqual([]);
});

const base = { id: 'order', summary: '', scopes: ['read:apps'], answer: z.object({}) };
const documentOf = (changes, route = 'POST /orders') =>
  asServed(toDocument({ title: '', version: '1' }, { Orders: { [route]: { ...base, ...changes } } }));
const breaksOf = (old, now) =>
  findBreaks(documentOf(old), documentOf(now)).map((found) => found.replace('POST /orders: ', ''));

const [text, number] = [z.string(), z.number()];
const [takes, gives, asks] = ['body', 'answer', 'query'].map((part) => (a) => ({
  [part]: z.object(a ? { a } : {}),
}));
const kind = (name, more = {}) => z.object({ kind: z.literal(name), ...more });
function tree(leaf) {
  const node = z.object({ leaf, children: z.lazy(() => z.array(node)) }).meta({ id: `Tree${leaf.type}` });
  return node;
}

test.each([
  ['answer 200 is gone', {}, { status: 201 }],
  ['has another operationId', {}, { id: 'other' }],
  ['needs more rights', {}, { scopes: ['read:apps', 'read:records'] }],
  ['needs more rights', { isOpen: true }, {}],
  ['query a is gone', asks(text), asks()],
  ['query a is required now', asks(), asks(text)],
  ['query a is required now', asks(text.optional()), asks(text)],
  ['query a no longer takes string', asks(text), asks(number)],
  ['header a is required now', {}, { headers: z.object({ a: text }) }],
  ['body is required now', {}, takes()],
  ['body is no longer application/json', takes(), { form: z.object({}) }],
  ['body.a is gone', takes(text.optional()), takes()],
  ['body.a is required now', takes(), takes(text)],
  ['body.a lost the value "y"', takes(z.enum(['x', 'y'])), takes(z.enum(['x', 'z']))],
  ['body.a takes only listed values now', takes(text), takes(z.enum(['x']))],
  ['body.a no longer takes null', takes(text.nullable()), takes(text)],
  ['body.a no longer takes number', takes(number), takes(z.int())],
  ['body.a no longer takes anything else', takes(z.unknown()), takes(text.nonoptional())],
  ['body.a has a lower maxLength', takes(text.max(9)), takes(text.max(8))],
  ['body.a has a higher minimum', takes(number), takes(number.min(0))],
  ['body.a has another pattern', takes(text), takes(text.regex(/x/))],
  ['body.a has another default', takes(number.default(1)), takes(number.default(2))],
  ['body.a has another uniqueItems', takes(text.array()), takes(text.array().meta({ uniqueItems: true }))],
  ['body.a[] no longer takes string', takes(text.array()), takes(number.array())],
  ['body.a[0] no longer takes string', takes(z.tuple([text])), takes(z.tuple([number]))],
  ['body.a.* no longer takes string', takes(z.record(text, text)), takes(z.record(text, number))],
  ['body.a.* no longer takes anything else', takes(z.object({})), takes(z.strictObject({}))],
  ['body.a.kind lost the value "y"', takes(z.union([kind('x'), kind('y')])), takes(kind('x'))],
  ['body.a.leaf no longer takes string', takes(tree(text)), takes(tree(number))],
  ['answer 200 is no longer application/json', {}, { answer: 'text/csv' }],
  ['answer 200.a is gone', gives(text.optional()), gives()],
  ['answer 200.a is not always there now', gives(text), gives(text.optional())],
  ['answer 200.a may be null now', gives(text), gives(text.nullable())],
  ['answer 200.a may be string now', gives(number), gives(text)],
  ['answer 200.a may be number now', gives(z.int()), gives(number)],
  ['answer 200.a has another format', gives(z.url()), gives(text)],
  ['answer 200.a lost the value "done"', gives(z.enum(['done'])), gives(z.enum(['finished']))],
  ['answer 200.a[].b is gone', gives(z.object({ b: text }).array()), gives(z.object({}).array())],
  [
    'answer 200.a.b is gone',
    gives(z.union([kind('y', { b: text }), text])),
    gives(z.union([text, kind('y')])),
  ],
  [
    'answer 200.a.b is gone',
    gives(z.object({ b: text })),
    gives(z.union([z.object({ b: text }), z.object({})])),
  ],
])('a break is found: %s', (sentence, old, now) => {
  expect(breaksOf(old, now)).toContain(sentence);
});

test.each(['POST /other', 'PUT /orders'])('an operation that has become %s is gone', (route) => {
  expect(findBreaks(documentOf({}), documentOf({}, route))).toEqual(['POST /orders: is gone']);
});

test('an API at another address has moved', () => {
  const moved = { ...documentOf({}), servers: [{ url: 'http://localhost:3000/api/v2' }] };
  expect(findBreaks(documentOf({}), moved)).toEqual(['/api/v1 has moved']);
});

test.each([
  ['an optional parameter', asks(), asks(text.optional())],
  ['an optional field', { body: z.strictObject({}) }, { body: z.strictObject({ a: text.optional() }) }],
  ['a field that becomes optional', takes(text), takes(text.optional())],
  ['a wider type', takes(z.int().max(5)), takes(z.union([text, number]))],
  ['another value', takes(z.enum(['x'])), takes(z.enum(['y', 'x']))],
  ['another kind', takes(kind('x')), takes(z.union([kind('y'), kind('x')]))],
  ['a field of an answer', gives(), gives(text)],
  ['another value of an answer', gives(z.enum(['x'])), gives(z.enum(['x', 'y']))],
  ['another kind of answer', gives(kind('x')), gives(z.union([kind('y'), kind('x')]))],
  ['an answer that is never null', gives(text.nullable()), gives(text)],
  ['fewer rights', {}, { scopes: [], isOpen: true }],
  ['other words', gives(text.describe('Old')), { ...gives(text.describe('New')), summary: 'New' }],
])('%s is no break', (_, old, now) => {
  expect(breaksOf(old, now)).toEqual([]);
});

test('the copy is refreshed with an addition, and left alone on a break', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-openapi-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'released.json');
  writeFileSync(path, JSON.stringify(documentOf(gives())));
  refreshCopy(path, documentOf(gives(text)));
  expect(() => refreshCopy(path, documentOf(gives()))).toThrow('answer 200.a is gone');
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(documentOf(gives(text)));
});
