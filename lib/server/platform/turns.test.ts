import { setImmediate, setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { config } from './config';
import { patiently, Turns } from './turns';

/** Work is named by its workspace's letter and a number, and runs until it is ended. */
function turnsOf(capacity, limits = {}) {
  const usual = { ...config().limits };
  Object.assign(config().limits, limits);
  onTestFinished(() => void Object.assign(config().limits, usual));
  const turns = new Turns({ noun: 'tasks', ...capacity });
  const running = new Map();
  const refused = {};
  async function ask(names: string, weight = 1) {
    for (const name of names.split(' ')) {
      turns.hold(name[0], weight).then(
        (release) => running.set(name, release),
        (error) => Object.assign(refused, { [name]: error.message }),
      );
    }
    await setImmediate();
    return [...running.keys()].join(' ');
  }
  async function end(name) {
    running.get(name)();
    running.delete(name);
    await setImmediate();
    return [...running.keys()].join(' ');
  }
  return { turns, ask, end, refused };
}

test('one workspace fills what is shared, and others still start at once', async () => {
  const { ask, end } = turnsOf({ shared: 3, spare: 2 });
  expect(await ask('a1 a2 a3 a4 a5')).toBe('a1 a2 a3');
  expect(await ask('b1 b2 c1 d1')).toBe('a1 a2 a3 b1 c1');
  expect(await end('a1')).toBe('a2 a3 b1 c1 d1');
  await end('c1');
  await end('d1');
  expect(await end('a2')).toBe('a3 b1 b2');
  expect(await end('b1')).toBe('a3 b2 a4');
});

test('a single place goes round the workspaces', async () => {
  const { ask, end } = turnsOf({ shared: 1, spare: 0 });
  const order = [await ask('a1 a2 a3 b1 b2 c1')];
  while (order.at(-1)) order.push(await end(order.at(-1)));
  expect(order.join(' ').trim()).toBe('a1 b1 c1 a2 b2 a3');
});

test('a workspace keeps to its own most, and work counts by its weight', async () => {
  const { ask, end } = turnsOf({ shared: 10, spare: 0, perWorkspace: 6 });
  expect(await ask('a1 a2 a3', 3)).toBe('a1 a2');
  expect(await ask('b1', 50)).toBe('a1 a2 b1');
  expect(await end('a1')).toBe('a2 b1');
  expect(await end('b1')).toBe('a2 a3');
});

test('a full line refuses its own workspace only, and never queued work', async () => {
  const { ask, end, refused } = turnsOf({ shared: 1, spare: 0 }, { waitingTasks: 2 });
  await ask('a1 a2 a3 a4 b1 b2');
  await patiently(() => ask('a5'));
  expect(refused).toEqual({ a4: expect.stringContaining('the limit of 2 waiting tasks') });
  for (const name of ['a1', 'b1', 'a2', 'b2']) await end(name);
  expect(await end('a3')).toBe('a5');
});

test("work that has waited too long behind its own workspace is refused, and another's is not", async () => {
  const { ask, end, refused } = turnsOf({ shared: 1, spare: 0 }, { waitMilliseconds: 1 });
  await ask('a1 a2 b1');
  await patiently(() => ask('a3'));
  await setTimeout(5);
  expect([await end('a1'), await end('b1')]).toEqual(['b1', 'a3']);
  expect(refused).toEqual({ a2: expect.stringContaining("the limit of 0.001 seconds' wait for tasks") });
});

test('work that fails gives its turn back', async () => {
  const { turns } = turnsOf({ shared: 1, spare: 0 });
  await expect(turns.take('a', () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(await turns.take('a', async () => 'next')).toBe('next');
});
