import { once } from 'node:events';
import { createServer } from 'node:https';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { openAuthority } from '#platform/tls/authority.ts';
import { send } from '../support/http.ts';
import { scratchFolder } from '../support/storage.ts';

/** Stands between the centres and the result server, and sees what is sent after it was accepted. */
export async function watchUploads(partnerUrl, tls) {
  const authority = await openAuthority(scratchFolder());
  const [accepted, sentAgain] = [new Set(), []];
  let answersToDrop = 0;

  async function pass(request, response) {
    const body = await json(request);
    const ids = body.testResults?.map(({ id }) => id) ?? [];
    sentAgain.push(...ids.filter((id) => accepted.has(id)));

    const { status, bytes } = await send(partnerUrl + request.url, { body, tls });
    if (status === 204) for (const id of ids) accepted.add(id);

    if (status === 204 && answersToDrop > 0) {
      answersToDrop -= 1;
      return request.socket.destroy();
    }

    response.writeHead(status, { 'content-type': 'application/json' }).end(bytes);
  }

  const server = createServer(await authority.issueServer(['127.0.0.1']), (request, response) =>
    pass(request, response).catch(() => request.socket.destroy()),
  );

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  return {
    url: `https://127.0.0.1:${server.address().port}`,
    ca: authority.certFile,
    accepted,
    sentAgain,
    cut: () => server.closeAllConnections(),

    dropAnswers(count) {
      answersToDrop = count;
    },
  };
}
