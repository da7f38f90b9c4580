import { expect, test } from 'vitest';
import { send } from '../../../test/support/http.ts';
import { createLog } from '../base/log.ts';
import { createListener } from './listener.ts';

async function listenWith(handler, log = createLog('silent')) {
  const group = async (routes) => {
    routes.post('/work', handler);
  };
  const listener = await createListener({ name: 'test', title: 'Test', log, groups: [group] });

  return { listener, url: `http://127.0.0.1:${await listener.listen('127.0.0.1', 0)}/work` };
}

test('a shutdown finishes the request that it accepted, and takes no other', async () => {
  let finish;
  const { listener, url } = await listenWith(
    () =>
      new Promise((resolve) => {
        finish = resolve;
      }),
  );

  const accepted = send(url);
  await expect.poll(() => finish).toBeDefined();

  const closing = listener.close();
  await expect
    .poll(() =>
      send(`${url}/other`).then(
        () => 'open',
        (error) => error.code,
      ),
    )
    .toBe('ECONNREFUSED');
  finish({ done: true });

  expect((await accepted).body).toEqual({ done: true });
  await closing;
});

test("a handler's failure is a 500 that tells the caller nothing, and the log no data", async () => {
  const lines = [];
  const failure = Object.assign(new Error('disk on fire'), { detail: 'Erika' });
  const { listener, url } = await listenWith(
    () => Promise.reject(failure),
    createLog('info', { write: (line) => lines.push(line) }),
  );

  const answer = await send(url);
  await listener.close();

  expect([answer.status, answer.text.includes('disk')]).toEqual([500, false]);
  expect([lines.join().includes('disk on fire'), lines.join().includes('Erika')]).toEqual([
    true,
    false,
  ]);
});
