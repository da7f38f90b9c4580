/** The uploads of a partner and the polls of phones, as they go on the wire. */

import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { connect as connectTls } from 'node:tls';
import { createAppClient, createPartnerClient } from '#client/index.ts';
import { createTestLink, readTestLink } from '#protocol/index.ts';
import { CONNECTIONS, type Traffic } from './load.ts';
import type { Served } from './served.ts';

const HOST = '127.0.0.1';
const LAB_ID = 'bench';

/** Each goes to the server unless it is given another port. */
export interface ResultTraffic {
  uploads(results: number, port?: number): Traffic;
  polls(port?: number): Traffic;
}

/** Admits a partner, and registers phones whose results are there. */
export async function resultTraffic(
  server: Served,
  phones: number,
  verification = server,
): Promise<ResultTraffic> {
  const endpoints = { partner: server.endpoints.partner, public: verification.endpoints.public };
  const folder = join(server.data, 'partner');
  await server.run('partner', 'add', 'Bench', '--out', folder);

  const pem = (name: string): string => readFileSync(join(folder, `${name}.pem`), 'utf8');
  const tls = { cert: pem('cert'), key: pem('key'), ca: pem('ca') };

  const links = Array.from({ length: phones }, () => createTestLink({ kind: 'antigen' }));
  const results = links.map(({ id }) => ({ id, outcome: 'negative' as const }));
  const partner = createPartnerClient({ url: endpoints.partner, ...tls });

  await partner.upload({ kind: 'antigen', labId: LAB_ID, results });
  partner.close();

  const app = createAppClient({ url: endpoints.public });
  const polls: string[] = [];
  let turn = 0;

  while (links.length > 0) {
    const some = links.splice(0, CONNECTIONS).map(({ text }) => app.register(readTestLink(text)));

    for (const { token } of await Promise.all(some)) {
      polls.push(post('/version/v1/testresult', { registrationToken: token }));
    }
  }

  return {
    uploads: (count, port = portOf(endpoints.partner)) => ({
      connect: () => connectTls({ host: HOST, port, ...tls }),
      request: () => upload(count),
    }),

    polls: (port = portOf(endpoints.public)) => ({
      connect: () => connect(port, HOST),
      request: () => polls[turn++ % phones] ?? '',
    }),
  };
}

function upload(count: number): string {
  const sc = Math.floor(Date.now() / 1000);
  const newResult = (): object => ({ id: randomBytes(32).toString('hex'), result: 6, sc });

  return post('/api/v1/quicktest/results', {
    labId: LAB_ID,
    testResults: Array.from({ length: count }, newResult),
  });
}

function post(path: string, content: object): string {
  const body = JSON.stringify(content);
  const head = `Host: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;

  return `POST ${path} HTTP/1.1\r\n${head}\r\n\r\n${body}`;
}

function portOf(url: string): number {
  return Number(new URL(url).port);
}
