import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply } from 'fastify';
import QRCode from 'qrcode';
import { journey, type Provider, ticketCodeOf } from './bookings.ts';

const RESULTS: Record<string, string> = {
  OK: 'Your certificate is accepted. Have a good journey.',
  CHK: 'Please show your certificate at the counter.',
  NOK: 'Your certificate is not accepted. You can scan the code again and choose another.',
};

const FORM = `
  <form method="post" action="/bookings">
    <p>Write the names as the certificate does: MUELLER for Müller.</p>
    <p><label>Family name <input name="familyName" required></label></p>
    <p><label>Given name <input name="givenName" required></label></p>
    <p><label>Birth date <input name="birthDate" type="date" required></label></p>
    <p><label>Country of arrival <input name="country" value="DE" size="2" required></label></p>
    <button>Book</button>
  </form>`;

const PRIVACY = '<p>This example keeps bookings and verdicts in memory until it is stopped.</p>';

export function addPages(app: FastifyInstance, provider: Provider): void {
  const { bookings, service } = provider;

  app.get('/', (_request, reply) => page(reply, FORM));
  app.get('/privacy', (_request, reply) => page(reply, PRIVACY));

  app.post('/bookings', ({ body }, reply) => {
    const { data } = journey.safeParse(Object.fromEntries(new URLSearchParams(String(body))));
    if (!data) return page(reply.code(400), `<p>Use the letters A to Z only.</p>${FORM}`);

    const id = randomUUID();
    bookings.set(id, { ...data, id });
    return reply.redirect(`/bookings/${id}`, 303);
  });

  app.get<{ Params: { id: string } }>('/bookings/:id', async ({ params: { id } }, reply) => {
    const booking = bookings.get(id);
    if (!booking) return page(reply.code(404), '<p>There is no such booking.</p>');

    // A callback can get lost, so ask too.
    booking.result ??= (await service.fetchVerdict(id))?.result;

    const status = RESULTS[booking.result ?? ''] ?? 'Scan this code with your wallet app.';
    if (booking.result === 'OK') return page(reply, `<p>${status}</p>`);

    const image = await QRCode.toDataURL(await ticketCodeOf(provider, booking));
    const code = `<img src="${image}" alt="Ticket code"><p><a href="">Refresh</a></p>`;

    return page(reply, `<p>${status}</p>${code}`);
  });
}

function page(reply: FastifyReply, content: string): FastifyReply {
  const head = '<!doctype html><html lang="en"><title>Nordbahn</title>';

  return reply.type('text/html; charset=utf-8').send(`${head}<h1>Nordbahn</h1>${content}`);
}
