/**
 * Uploads and polls, beside servers that only echo. With `BEFUND_DATABASE`, on that PostgreSQL,
 * whose own CPU time is not counted.
 */

import { type ChildProcess, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect as connectTls } from 'node:tls';
import { fileURLToPath } from 'node:url';
import { configureStart } from '../src/cli/configuration.ts';
import { asTable } from '../src/cli/output.ts';
import { startServer } from '../src/cli/server.ts';
import { createAppClient, createPartnerClient } from '../src/client/index.ts';
import { systemClock } from '../src/platform/clock.ts';
import { createLog } from '../src/platform/log.ts';
import { createTestLink, readTestLink } from '../src/protocol/index.ts';
import { compare, type Load, reportCpu } from './load.ts';

const PHONES = 2000;
const BATCH = 100;

const echo: RequestListener = (request, response) => {
  const chunks: Buffer[] = [];

  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => response.end(Buffer.concat(chunks)));
};

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object(server.address()).port;
}

async function serve(data: string): Promise<void> {
  const { installation, endpoints } = await startServer({
    ...configureStart({ data }, { port: '0' }),
    parts: ['results', 'verification'],
    clock: systemClock,
    log: createLog('info'),
  });

  const { authority, results } = installation;
  const tls = { ...(await authority.issueClient('Bench')), ca: authority.cert };
  await results.admissions.add('partner', 'Bench', tls.cert);

  const identity = await authority.issueServer(['127.0.0.1']);
  const tlsEcho = createTlsServer({ ...identity, ca: authority.cert, requestCert: true }, echo);
  const echoes = { plain: await portOf(createServer(echo)), tls: await portOf(tlsEcho) };

  reportCpu();
  process.send?.({ endpoints, echoes, tls });
}

function post(path: string, content: object): string {
  const body = JSON.stringify(content);
  const head = `Host: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;

  return `POST ${path} HTTP/1.1\r\n${head}\r\n\r\n${body}`;
}

function upload(count: number): string {
  const sc = Math.floor(Date.now() / 1000);
  const newResult = (): object => ({ id: randomBytes(32).toString('hex'), result: 6, sc });

  return post('/api/v1/quicktest/results', {
    labId: 'bench',
    testResults: Array.from({ length: count }, newResult),
  });
}

async function measure(server: ChildProcess): Promise<string[][]> {
  const [{ endpoints, echoes, tls }] = await once(server, 'message');
  const port = (name: string): number => Number(new URL(endpoints[name]).port);

  const links = Array.from({ length: PHONES }, () => createTestLink({ kind: 'antigen' }));
  const partner = createPartnerClient({ url: endpoints.partner, ...tls });
  const app = createAppClient({ url: endpoints.public });
  const polls: string[] = [];

  const results = links.map(({ id }) => ({ id, outcome: 'negative' as const }));
  await partner.upload({ kind: 'antigen', labId: 'bench', results });
  partner.close();

  for (const { text } of links) {
    const { token } = await app.register(readTestLink(text));

    polls.push(post('/version/v1/testresult', { registrationToken: token }));
  }

  const uploads = (to: number, count: number, requestsEach: number): Load => ({
    connect: () => connectTls({ host: '127.0.0.1', port: to, ...tls }),
    request: () => upload(count),
    requestsEach,
  });

  let turn = 0;
  const pollsTo = (to: number): Load => ({
    connect: () => connect(to, '127.0.0.1'),
    request: () => polls[turn++ % PHONES] ?? '',
    requestsEach: 200,
  });

  const [tlsEcho = 0, single = 0, batches = 0, plainEcho = 0, polled = 0] = await compare(server, [
    uploads(echoes.tls, 1, 200),
    uploads(port('partner'), 1, 100),
    uploads(port('partner'), BATCH, 3),
    pollsTo(echoes.plain),
    pollsTo(port('public')),
  ]);

  const row = (work: string, bare: number, own: number): string[] => [
    work,
    bare.toFixed(0),
    own.toFixed(0),
    (own / bare).toFixed(2),
  ];

  return [
    ['Work', 'Echo', 'Befund', 'Ratio'],
    row('Single uploads', tlsEcho, single),
    row(`Results in batches of ${BATCH}`, tlsEcho, batches * BATCH),
    row('Polls', plainEcho, polled),
  ];
}

if (process.argv[2]) {
  await serve(process.argv[2]);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));
  const server = fork(fileURLToPath(import.meta.url), [folder]);

  try {
    console.log(`Per second of server CPU\n\n${asTable(await measure(server))}`);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
