import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A TCP balancer on loopback that fails as told. `urlsOf` gives the replicas' current addresses. */
export async function startBalancer(scheme, urlsOf) {
  const sockets = new Set();
  let [turn, answersToDrop] = [0, 0];

  const server = createServer((client) => {
    const urls = urlsOf();
    const replica = connect(Number(new URL(urls[turn++ % urls.length]).port), '127.0.0.1');

    sockets.add(client);
    client.pipe(replica);
    client.on('error', () => {}).on('close', () => sockets.delete(client) && replica.destroy());
    replica.on('error', () => {}).on('close', () => client.end());

    replica.on('data', (chunk) => {
      if (answersToDrop === 0) return void client.write(chunk);

      answersToDrop -= 1;
      client.destroy();
    });
  });

  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void cut(server.close()));

  return {
    url: `${scheme}://127.0.0.1:${server.address().port}`,
    cut,

    /** The replica does the work of the next requests, and their callers never hear of it. */
    dropAnswers(count) {
      answersToDrop = count;
    },
  };
}
