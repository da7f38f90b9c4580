import { describe, expect, test } from 'vitest';
import { checkAtDoor } from '#protocol/index.ts';
import { after, before, days, hours } from '#protocol/lib/time.ts';
import { send } from '../../support/http.ts';
import { LAB_ID, phoneKey, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { openDatabase } from '../../support/storage.ts';

async function start(network, name) {
  network ??= await startNetwork();
  const issuing = await startIssuing(network, { name });

  return {
    ...issuing,
    network,

    async atDoor({ text }) {
      await network.drain();
      const lists = await issuing.phone.downloadTrustLists();

      return (await checkAtDoor(text, lists, { at: network.clock.now() })).reason ?? 'valid';
    },

    async statusOf({ registration }) {
      const body = { registrationToken: registration.token };

      return (await send(`${network.endpoints.public}/version/v1/dcc`, { body })).status;
    },
  };
}

describe('revocation (S12)', () => {
  test('a corrected or withdrawn result revokes its certificate, and no other', async () => {
    const { issued, upload, atDoor, fetch } = await start();
    const bystander = await issued();

    for (const outcome of ['positive', 'invalid', 'pending', 'redeemed']) {
      const visitor = await issued();
      expect(await atDoor(visitor)).toBe('valid');

      await upload(visitor.link, outcome);
      expect(await atDoor(visitor)).toBe('revoked');
      expect(await fetch(visitor)).toEqual({ status: 'gone' });
    }

    expect(await atDoor(bystander)).toBe('valid');
  });

  test('the same result sent again revokes nothing, and a new sample time does', async () => {
    const { network, sampledAt, issued, upload, atDoor } = await start();
    const visitor = await issued();
    network.clock.advance(hours(1));

    await upload(visitor.link, 'negative');
    expect(await atDoor(visitor)).toBe('valid');

    await upload(visitor.link, 'negative', { sampledAt: undefined });
    expect(await atDoor(visitor)).toBe('valid');

    await upload(visitor.link, 'negative', { sampledAt: before(sampledAt, hours(5)) });
    expect(await atDoor(visitor)).toBe('revoked');
  });

  test('a correction that is taken back revokes what was issued before it, and only that', async () => {
    const { network, phone, issued, tested, answer, upload, atDoor } = await start();
    const [earlier, later] = [await issued(), await tested()];

    for (const { link } of [earlier, later]) {
      await upload(link, 'invalid');
      await upload(link, 'negative');
    }

    network.clock.advance(1);
    await phone.request(later.registration, await phoneKey());
    const text = await answer(later.link);

    expect([await atDoor(earlier), await atDoor({ text })]).toEqual(['revoked', 'valid']);
  });

  test('a correction before the centre answers ends the request', async () => {
    const { network, partner, details, requested, upload, statusOf } = await start();
    const [quick, slow] = [await requested(), await requested()];
    await upload(quick.link, 'positive');
    await upload(slow.link, 'positive');

    await expect(
      partner.issueCertificate(quick.request, details(quick.link)),
    ).rejects.toMatchObject({ status: 403 });
    await network.drain();

    expect(await partner.certificateRequests(LAB_ID)).toEqual([]);
    expect([await statusOf(quick), await statusOf(slow)]).toEqual([410, 410]);
  });

  test('a correction that was acknowledged revokes after a restart too', async () => {
    const { network, issued, upload } = await start();
    const visitor = await issued();
    await upload(visitor.link, 'positive');

    const again = await start(await network.restart(), 'Labor Süd');
    expect(await again.atDoor(visitor)).toBe('revoked');
    expect(await again.network.installation.results.corrections.pending(1)).toEqual([]);
  });

  test('a centre revokes, and the phone can get a new certificate', async () => {
    const { partner, phone, issued, answer, atDoor } = await start();
    const first = await issued();

    await partner.revokeCertificate(first.request.testId);
    await partner.revokeCertificate(first.request.testId);
    await expect(partner.revokeCertificate('0'.repeat(64))).rejects.toMatchObject({ status: 404 });

    await phone.request(first.registration, await phoneKey());
    const second = { text: await answer(first.link) };

    expect([await atDoor(first), await atDoor(second)]).toEqual(['revoked', 'valid']);
  });

  test('a long-lived certificate is revoked after its delivery was wiped', async () => {
    const { network, sampledAt, issued, upload, atDoor } = await start();
    const visitor = await issued({ expiresAt: after(sampledAt, days(354)) });

    network.clock.advance(days(20));
    expect(await atDoor(visitor)).toBe('valid');

    await upload(visitor.link, 'positive');
    expect(await atDoor(visitor)).toBe('revoked');

    network.clock.advance(days(333));
    expect(await atDoor(visitor)).toBe('revoked');

    network.clock.advance(days(2));
    expect(await atDoor(visitor)).toBe('expired');
  });
});

describe('retention (S6)', () => {
  async function sealedSizes({ storage }) {
    const db = await openDatabase(storage, 'certificates');
    const rows = await db.read.selectFrom('requests').select('sealed').execute();

    return rows.map(({ sealed }) => sealed.length);
  }

  test('all but a stub goes when the certificate expires, and the stub after 21 days', async () => {
    const { network, issued, statusOf } = await start();
    const visitor = await issued();

    network.clock.advance(hours(71));
    await network.drain();
    expect(await statusOf(visitor)).toBe(200);
    expect((await sealedSizes(network))[0]).toBeGreaterThan(1000);

    network.clock.advance(hours(1));
    expect(await statusOf(visitor)).toBe(410);
    await network.drain();
    expect((await sealedSizes(network))[0]).toBeLessThan(100);

    network.clock.advance(days(18));
    expect(await statusOf(visitor)).toBe(404);
    await network.drain();
    expect(await sealedSizes(network)).toEqual([]);
  });

  test('ciphertexts and unanswered requests go after four days', async () => {
    const { network, partner, sampledAt, issued, requested, statusOf } = await start();
    const answered = await issued({ expiresAt: after(sampledAt, days(354)) });
    const unanswered = await requested();

    network.clock.advance(days(4) - 1);
    expect(await statusOf(answered)).toBe(200);
    expect(await partner.certificateRequests(LAB_ID)).toHaveLength(1);

    network.clock.advance(1);
    expect([await statusOf(answered), await statusOf(unanswered)]).toEqual([410, 202]);
    expect(await partner.certificateRequests(LAB_ID)).toEqual([]);

    await network.drain();
    expect(Math.max(...(await sealedSizes(network)))).toBeLessThan(300);
  });
});
