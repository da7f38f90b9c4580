import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { certificateState } from '#protocol/certificates/state.ts';
import { NASAL, openCentre } from '../../support/day.ts';
import { PERSON, phoneKey } from '../../support/issuing.ts';
import { readPrintout } from '../../support/paper.ts';

const WANTED = { kit: NASAL, person: PERSON, consent: { certificate: true } };

/** A negative test whose phone has asked for the certificate. */
async function asked(changes) {
  const { network, staff } = await openCentre({ live: true });
  const phone = createCertificateClient({ url: network.endpoints.public });

  const started = await staff.register({ ...WANTED, ...changes });
  const registration = await network.app.register(started.code);
  await staff.save(started, 'negative');
  await network.drain();

  async function fetch() {
    await phone.request(registration, await phoneKey());
    await network.drain();

    return phone.fetch(registration, await phoneKey(), await phone.downloadTrustLists());
  }

  async function stateOf(certificate) {
    await network.drain();

    return (await certificateState(certificate, await phone.downloadTrustLists(), new Date()))
      .state;
  }

  async function printedCodes() {
    const params = { id: started.id, paper: 'certificate' };

    return (
      await readPrintout(await staff.call('GET /api/tests/:id/papers/:paper', { params }), {
        dpi: 300,
      })
    ).codes;
  }

  return { staff, started, fetch, stateOf, printedCodes };
}

test('lesson 7: the certificate spells the name by ICAO 9303, and goes on the paper too', async () => {
  const { started, fetch, stateOf, printedCodes } = await asked();
  const { certificate } = await fetch();

  expect(started.code.certificate).toBe(true);
  expect(certificate.hcert.nam).toMatchObject({ gnt: 'JOERG<UWE', fnt: 'WEISSMUELLER' });
  expect(certificate.entry).toMatchObject({ ma: '1468', tc: 'Hafen' });
  expect(await stateOf(certificate)).toBe('valid');
  expect(await printedCodes()).toContain(certificate.text);
});

test('a name in another script needs its spelling from the passport', async () => {
  const person = { ...PERSON, givenName: '伟', familyName: '王' };
  const { staff, fetch } = await asked({
    person,
    standardName: { givenName: 'WEI', familyName: 'WANG' },
  });

  expect((await fetch()).certificate.hcert.nam).toEqual({
    gn: '伟',
    fn: '王',
    gnt: 'WEI',
    fnt: 'WANG',
  });
  await expect(staff.register({ ...WANTED, person })).rejects.toThrow('standard-name-needed');
});

test('a phone that asks without consent gets none (S11)', async () => {
  const { fetch } = await asked({ consent: {} });

  expect(await fetch()).toEqual({ status: 'pending' });
});

test.each([
  [
    'a corrected result',
    ({ staff, started }) => staff.save(started, 'positive', { follows: 1, reason: 'Late line' }),
  ],
  [
    'a corrected name',
    ({ staff, started }) =>
      staff.call('PUT /api/tests/:id/person', {
        params: started,
        body: { person: { ...PERSON, givenName: 'Kai' } },
      }),
  ],
  [
    'a correction that may not be uploaded',
    async ({ staff, started }) => {
      await staff.call('DELETE /api/tests/:id/consent', { params: started });
      await staff.save(started, 'positive', { follows: 1, reason: 'Late line' });
    },
  ],
])('%s revokes the certificate, and takes it off the paper', async (_, change) => {
  const issuing = await asked();
  const { certificate } = await issuing.fetch();

  await change(issuing);

  expect(await issuing.stateOf(certificate)).toBe('revoked');
  expect(await issuing.printedCodes()).not.toContain(certificate.text);
});
