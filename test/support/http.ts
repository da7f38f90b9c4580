import { request as plainRequest } from 'node:http';
import { request as tlsRequest } from 'node:https';
import { buffer } from 'node:stream/consumers';

/** One request on a connection of its own. A `body` that is no text or bytes is sent as JSON. */
export function send(url, { method = 'POST', body, headers = {}, tls = {}, chunked = false } = {}) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array;
  const payload = isRaw ? body : JSON.stringify(body);
  const type = payload === undefined ? {} : { 'content-type': 'application/json' };
  const options = { method, agent: false, headers: { ...type, ...headers }, ...tls };

  return new Promise((resolve, reject) => {
    const outgoing = (url.startsWith('https:') ? tlsRequest : plainRequest)(url, options);

    outgoing.on('error', reject);
    outgoing.on('response', (incoming) => toAnswer(incoming).then(resolve, reject));

    if (chunked) outgoing.write(payload);
    outgoing.end(chunked ? undefined : payload);
  });
}

async function toAnswer(incoming) {
  const bytes = await buffer(incoming);
  const { statusCode: status, statusMessage, headers, rawHeaders } = incoming;
  const text = bytes.toString();
  const isJson = headers['content-type']?.includes('json') && text !== '';

  return {
    status,
    headers,
    bytes,
    text,
    body: isJson ? JSON.parse(text) : undefined,

    /** What an eavesdropper can measure. */
    size: statusMessage.length + rawHeaders.join('').length + rawHeaders.length * 2 + bytes.length,
  };
}
