import { expect, test } from 'vitest';
import { createTestLink } from '#protocol/index.ts';
import { sha } from '#protocol/lib/sha.ts';
import { days, minutes } from '#protocol/lib/time.ts';
import { startNetwork } from '../../support/network.ts';

const kind = 'antigen';

async function setUp() {
  const network = await startNetwork();
  const partner = await network.partner();
  const link = createTestLink({ kind, person: null, testedAt: network.clock.now() });
  const registration = await network.app.register(link);

  return {
    network,
    partner,
    link,
    registration,
    upload: (outcome, more) =>
      partner.upload({ kind, results: [{ id: link.id, outcome, ...more }] }),
    onPhone: async () => (await network.app.fetchResult(registration)).outcome,
    receipt: async (asker = partner) => (await asker.receipts([{ kind, id: link.id }]))[0],
  };
}

test("a receipt is for a phone's fetch of the standing result, and for its partner alone", async () => {
  const { network, partner, link, registration, upload, onPhone, receipt } = await setUp();
  const nothing = { outcome: 'pending', uploads: 0, isFetched: false };

  await onPhone();
  expect(await receipt()).toEqual(nothing);

  await upload('positive');
  await partner.read({ kind, id: link.id });
  await partner.post('/api/v1/app/result', { id: link.registrationKey });
  await network.app.requestTan(registration);
  expect(await receipt()).toEqual({ outcome: 'positive', uploads: 1, isFetched: false });

  await onPhone();
  expect(await receipt()).toEqual({ outcome: 'positive', uploads: 1, isFetched: true });
  expect(await receipt(await network.partner('Labor Süd'))).toEqual(nothing);

  await upload('pending');
  expect(await receipt()).toEqual({ outcome: 'pending', uploads: 2, isFetched: false });

  await onPhone();
  expect((await receipt()).isFetched).toBe(true);

  network.clock.advance(days(21));
  expect(await receipt()).toEqual({ ...nothing, outcome: 'redeemed' });
});

test('a fetch that a correction overtakes is no receipt for the correction', async () => {
  const { network, link, upload, receipt } = await setUp();

  await upload('negative');
  await upload('positive');
  network.installation.results.noteFetched({ key: link.registrationKey, upload: 1 });

  expect((await receipt()).isFetched).toBe(false);
});

test('more than 1,000 receipts, or none, are refused', async () => {
  const { partner, link } = await setUp();
  const ask = async (length) =>
    (await partner.post('/api/v1/receipts', { ids: Array(length).fill(link.registrationKey) }))
      .status;

  expect([await ask(0), await ask(1000), await ask(1001)]).toEqual([400, 200, 400]);
});

test('an id in upper case reaches the phone, whichever case its link has', async () => {
  const { network, link, upload, onPhone } = await setUp();
  const id = link.id.toUpperCase();
  const other = await network.app.register({ kind, registrationKey: sha(id) });

  await upload('negative', { id });
  await upload('positive', { id });

  expect([await onPhone(), (await network.app.fetchResult(other)).outcome]).toEqual([
    'positive',
    'positive',
  ]);
});

test('a sample time in the future is refused, beyond what a fast clock explains', async () => {
  const { network, upload, onPhone } = await setUp();
  const ahead = (span) => ({ sampledAt: new Date(network.clock.now().getTime() + minutes(span)) });

  await expect(upload('negative', ahead(6))).rejects.toThrow('testResults.0.sc lies in the future');
  expect(await onPhone()).toBe('pending');

  await upload('negative', ahead(4));
  expect(await onPhone()).toBe('negative');
});
