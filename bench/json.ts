import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * A GET, or with a body a POST, that must succeed. `jar` keeps a cookie. Not with `fetch`, which
 * would take as much of the machine as the server that it measures.
 */
export async function askJson<Answer>(
  url: string,
  body?: object,
  jar: { cookie?: string } = {},
): Promise<Answer> {
  const headers = { 'content-type': 'application/json', ...jar };
  const sent = request(url, { method: body ? 'POST' : 'GET', headers }).end(JSON.stringify(body));

  const [answer] = await once(sent, 'response');
  const content = await text(answer);
  if (answer.statusCode >= 300) throw new Error(`${url}: ${answer.statusCode} ${content}`);

  const cookie = answer.headers['set-cookie']?.[0]?.split(';')[0];
  if (cookie) jar.cookie = cookie;

  return JSON.parse(content);
}
