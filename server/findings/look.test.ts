import { expect, test } from 'vitest';
import { Look } from './look';

const item = (key, more) => ({ key, about: [{ kind: 'container', name: key }], freshMs: 60_000, ...more });

async function ask(host, question, options) {
  const look = new Look(host, {}, { wait: 30, ...options }, {}, AbortSignal.any([]));
  const answers = await look.ask({ what: 'x', parallel: 2, ...question });
  const unknown = look.unknown.map(({ state, about }) => `${state} ${about.map(({ name }) => name)}`);
  return { answers: Object.fromEntries(answers), unknown, complete: look.complete };
}

test('remembers a fact until its stamp changes or a fresh look is asked for', async () => {
  const host = {};
  let loads = 0;
  const load = async () => [++loads];
  const answer = async (stamp, options) =>
    (await ask(host, { items: [item('a', { stamp })], load }, options)).answers.a;
  expect(await Promise.all([answer('1'), answer('1')])).toEqual([1, 1]);
  expect([await answer('1'), await answer('2'), await answer('2', { fresh: true })]).toEqual([1, 2, 3]);
});

test('what fails, hangs, is skipped or is past the cap is unknown, and the rest is answered', async () => {
  const load = async ([{ key }]) => {
    if (key === 'fails') throw new Error('no');
    return key === 'hangs' ? new Promise(() => {}) : [true];
  };
  const items = [item('good'), item('fails'), item('hangs'), item('spared', { skip: 'why' }), item('late')];
  expect(await ask({}, { items, load, most: 3 }, { wait: 0.05 })).toEqual({
    answers: { good: true },
    unknown: ['failed fails', 'pending hangs', 'skipped spared', 'skipped late'],
    complete: false,
  });
});

test('never gathers more at once than the question allows, however many look', async () => {
  const host = {};
  let [running, most] = [0, 0];
  const load = async () => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    return [running--];
  };
  const items = Array.from({ length: 500 }, (_, index) => item(String(index)));
  const looks = await Promise.all([ask(host, { items, load }), ask(host, { items, load })]);
  expect(looks.map(({ answers }) => Object.keys(answers).length)).toEqual([500, 500]);
  expect(most).toBe(2);
});
