import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startNetwork } from './network.ts';
import { scratchFolder } from './storage.ts';

/**
 * Another operator's installation, behind a mutual-TLS relay that records what a centre sends and
 * fails as told. `mode` is `pass`, `lose-request`, `lose-answer`, or a status to answer with.
 * Without receipts, it knows only the original's routes.
 */
export async function otherOperator({ clock, hasReceipts = true } = {}) {
  const network = await startNetwork({ clock });
  const partner = await network.partner();
  const { authority } = network.installation;
  const relay = { network, partner, mode: 'pass', calls: [], connections: 0, open: 0 };

  const identity = await authority.issueServer(['127.0.0.1']);
  const tls = { ...identity, ca: authority.cert, requestCert: true };

  const server = createServer(tls, async (request, response) => {
    const call = { path: request.url, body: await json(request) };
    if (!hasReceipts && call.path.endsWith('/receipts')) return response.writeHead(404).end();

    const mode = typeof relay.mode === 'function' ? await relay.mode(call) : relay.mode;
    relay.calls.push(call);

    if (typeof mode === 'number') return response.writeHead(mode).end();
    if (mode === 'lose-request') return request.socket.destroy();

    const answer = await partner.post(call.path, call.body);
    if (mode === 'lose-answer') return request.socket.destroy();

    response.writeHead(answer.status, { 'content-type': 'application/json' }).end(answer.bytes);
  });

  server.on('secureConnection', (socket) => {
    relay.connections += 1;
    relay.open += 1;
    socket.on('close', () => {
      relay.open -= 1;
    });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  const goDown = async () => {
    server.closeAllConnections();
    if (server.listening) await once(server.close(), 'close');
  };
  onTestFinished(goDown);

  const folder = scratchFolder();
  for (const [name, pem] of Object.entries(partner.tls))
    writeFileSync(join(folder, `${name}.pem`), pem);

  return Object.assign(relay, {
    folder,
    goDown,
    comeBack: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    uploads: () => relay.calls.filter(({ path }) => path.endsWith('/results')),

    /** What points a centre at this operator. */
    settings: {
      'centre.resultServerUrl': `https://127.0.0.1:${port}`,
      'centre.resultServerOperator': 'Landesamt Süd',
      'centre.appUrl': network.endpoints.public,
      'centre.resultServerCert': join(folder, 'cert.pem'),
      'centre.resultServerKey': join(folder, 'key.pem'),
      'centre.resultServerCa': join(folder, 'ca.pem'),
    },
  });
}
