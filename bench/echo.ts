/** The baseline: bare servers that send back what they get. The argument is a folder of keys. */

import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { openAuthority } from '#platform/tls/authority.ts';
import { reportReady } from './child.ts';

const echo: RequestListener = (request, response) => {
  const chunks: Buffer[] = [];

  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => response.end(Buffer.concat(chunks)));
};

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object(server.address()).port;
}

const authority = await openAuthority(process.argv[2] ?? '');
const identity = await authority.issueServer(['127.0.0.1']);

reportReady({
  plain: await portOf(createServer(echo)),
  tls: await portOf(createTlsServer({ ...identity, ca: authority.cert, requestCert: true }, echo)),
});
