import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** Passes connections on, and notes what TLS would not hide: how many bytes go each way, in turn. */
export async function startTap(target) {
  const sockets = [];
  const turns = [];
  const exchanges = [];

  function count(direction, { length }) {
    if (turns.at(-1)?.direction !== direction) turns.push({ direction, bytes: 0 });
    turns.at(-1).bytes += length;
  }

  const server = createServer((phone) => {
    const onward = connect(new URL(target).port, '127.0.0.1');
    sockets.push(phone, onward);

    let exchange;

    phone.on('data', (bytes) => {
      if (!exchange || exchange.down > 0) {
        exchange = { line: bytes.toString().split('\r')[0], up: 0, down: 0 };
        exchanges.push(exchange);
      }
      exchange.up += bytes.length;
    });
    onward.on('data', (bytes) => {
      if (exchange) exchange.down += bytes.length;
    });

    // A browser that is closed resets its connections.
    phone.on('error', () => onward.destroy());
    onward.on('error', () => phone.destroy());

    phone.on('data', (bytes) => count('up', bytes)).pipe(onward);
    onward.on('data', (bytes) => count('down', bytes)).pipe(phone);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    url: `http://127.0.0.1:${server.address().port}`,

    /** Each request's first line, and the bytes of it and of its answer. */
    exchanges,

    async watch(action) {
      await action();
      return turns.splice(0);
    },
  };
}

/** A `fetch` that lets the server act, and then loses the answers that `lose` has named. */
export function losingAnswers() {
  const doomed = [];

  return {
    lose: (...routes) => doomed.push(...routes),

    async fetch(url, init) {
      const answer = await fetch(url, init);
      const index = doomed.indexOf(url.split('/').at(-1));
      if (index < 0) return answer;

      doomed.splice(index, 1);
      await answer.arrayBuffer();
      throw new TypeError('The answer was lost.');
    },
  };
}
