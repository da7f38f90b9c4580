import { expect, test } from 'vitest';
import { birthDateKey, createLabLink, createTestLink } from '#protocol/index.ts';
import { inspect, startBrowser } from '../support/browser.ts';
import { startNetwork } from '../support/network.ts';
import { ERIKA } from '../support/portal.ts';
import { button, heading, link, sees } from '../support/screens.ts';
import { foundIn } from '../support/storage.ts';
import {
  addTestWithCertificate,
  checkAtDoor,
  openApp,
  openCertificateOfTest,
  openDoor,
  scanText,
  seesState,
  shownCode,
  storedBy,
  tab,
  updateLists,
} from '../support/wallet.ts';

const LAB = 'LABOR1';

/** A phone, and the partner client in the part of the centre. */
async function atTheCentre(
  code = createTestLink({ kind: 'antigen', person: ERIKA, certificate: true }),
) {
  const network = await startNetwork({ live: true });
  const browser = await startBrowser();
  const [phone, partner] = [await browser.phone(), await network.partner()];
  const { kind } = code;
  const sampledAt = new Date();
  const requests = () => partner.certificateRequests(LAB);

  await openApp(phone, network);

  const centre = {
    requests,

    upload: (outcome, ids = [code.id]) =>
      partner.upload({ kind, labId: LAB, results: ids.map((id) => ({ id, outcome, sampledAt })) }),

    async issue(person = ERIKA) {
      await expect.poll(requests).toHaveLength(1);
      const [request] = await requests();

      return partner.issueCertificate(request, { person, kind, sampledAt, issuer: 'Musteramt' });
    },
  };

  return { network, browser, phone, code, centre };
}

test('a certificate reaches the wallet, passes the door offline, and fails after a correction', async () => {
  const { network, browser, phone, code, centre } = await atTheCentre();
  const door = await browser.phone();
  const sent = [];
  phone.on('request', (request) => sent.push(request.url() + request.postData()));

  await addTestWithCertificate(phone, code.text);
  await sees(phone, 'The app fetches the certificate if the result is negative.');
  await centre.upload('negative');
  await expect.poll(centre.requests).toHaveLength(1);
  await inspect(phone, 'app-certificate-under-way');

  // The key must outlive the page.
  await phone.reload();
  const text = await centre.issue();
  await openCertificateOfTest(phone);
  await seesState(phone, 'Valid');
  await sees(phone, heading(phone, 'Erika Mustermann'));

  const personal = ['Erika', 'MUSTERMANN', '1990-12-23', text.slice(4, 40)];
  expect(foundIn(Buffer.from(sent.join()), personal)).toEqual([]);
  expect(foundIn(await storedBy(phone), personal)).toEqual([]);

  const picture = await shownCode(phone);
  await openApp(door, network);
  await openDoor(door);
  await door.context().setOffline(true);
  expect(await checkAtDoor(door, picture)).toContain('Valid');

  await centre.upload('positive');
  await network.drain();
  await door.context().setOffline(false);
  await updateLists(door);
  await updateLists(phone);
  await seesState(phone, 'Revoked');

  await network.stop();
  await door.reload();
  expect(await checkAtDoor(door, picture)).toContain('Not valid');
});

test('nothing is requested before the person asks, and a second certificate follows a correction (S11)', async () => {
  const { network, phone, code, centre } = await atTheCentre();

  await scanText(phone, code.text);
  expect(await phone.getByLabel('Also get the EU certificate').isChecked()).toBe(false);
  await button(phone, 'Agree and add the test').click();
  await button(phone, 'Agree and get the certificate').click();
  await button(phone, 'Do without the certificate').click();
  await sees(phone, button(phone, 'Agree and get the certificate'));

  await centre.upload('negative');
  await sees(phone, heading(phone, 'Negative'));
  await inspect(phone, 'app-certificate-offer');
  expect(await centre.requests()).toEqual([]);

  await button(phone, 'Agree and get the certificate').click();
  await centre.issue();
  const first = await link(phone, 'Show the certificate').getAttribute('href');

  await centre.upload('invalid');
  await network.drain();
  await sees(phone, 'Revoked');
  await centre.upload('negative');
  await button(phone, 'Ask for it again').click();
  await centre.issue();
  await sees(phone, phone.getByText('Valid', { exact: true }));

  await phone.goto(new URL(first, phone.url()).href);
  await seesState(phone, 'Revoked');
});

test("someone else's certificate is not kept", async () => {
  const { phone, code, centre } = await atTheCentre();

  await centre.upload('negative');
  await addTestWithCertificate(phone, code.text);
  await centre.issue({ ...ERIKA, givenName: 'Erich' });
  await sees(phone, 'does not belong to this test');

  await tab(phone, 'Certificates');
  await sees(phone, 'Keep your family’s EU certificates');
});

test('a link that offers no certificate asks for none', async () => {
  const { phone, code } = await atTheCentre(createTestLink({ kind: 'antigen', person: ERIKA }));

  await scanText(phone, code.text);
  await sees(phone, button(phone, 'Agree and add the test'));
  expect(await phone.getByText('EU certificate').count()).toBe(0);
});

test('a lab test earns a certificate with the right birth date, and says so if it is wrong', async () => {
  const { phone, code, centre } = await atTheCentre(createLabLink());
  const other = createLabLink();

  for (const { id, guid } of [code, other]) {
    await centre.upload('negative', [id, birthDateKey(guid, ERIKA.birthDate)]);
  }

  await scanText(phone, other.text);
  await phone.getByLabel('Also get the EU certificate').check();
  await phone.getByLabel('Birth date', { exact: true }).fill('23.12.90');
  await button(phone, 'Agree and add the test').click();
  await sees(phone, 'Enter a past date');
  await inspect(phone, 'app-certificate-consent');

  await addTestWithCertificate(phone, other.text, { born: '24.12.1990' });
  await sees(phone, 'does not match the one the lab has');

  await addTestWithCertificate(phone, code.text, { born: '23121990' });
  await centre.issue();
  await openCertificateOfTest(phone);
  await phone.getByText('Details, for your eyes only').click();
  await sees(phone, 'PCR test');
});
