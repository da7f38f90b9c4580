import { createCertificateClient, createCertificateKey } from '#client/index.ts';
import { createTestLink } from '#protocol/index.ts';

export const LAB_ID = 'LaborNord1';
export const PERSON = { givenName: 'Jörg-Uwe', familyName: 'Weißmüller', birthDate: '1984-03-07' };

let sharedKey;

/** One key pair for all tests of a file, since making one takes up to a second. */
export function phoneKey() {
  sharedKey ??= createCertificateKey();
  return sharedKey;
}

/** Plays a centre and its visitors' phones on a running network. */
export async function startIssuing(network, { name = 'Labor Nord', labId = LAB_ID } = {}) {
  const partner = await network.partner(name);
  const phone = createCertificateClient({ url: network.endpoints.public });
  const sampledAt = network.clock.now();

  const upload = ({ kind, id }, outcome, changed) =>
    partner.upload({ kind, labId, results: [{ id, outcome, sampledAt, ...changed }] });

  const details = (link, changed) => ({
    person: link.person ?? PERSON,
    kind: link.kind,
    sampledAt,
    issuer: 'Gesundheitsamt Musterstadt',
    centre: 'Testzentrum am Markt',
    deviceId: '1468',
    issuedAt: network.clock.now(),
    ...changed,
  });

  async function requestOf(link) {
    const requests = await partner.certificateRequests(labId);

    return requests.find(({ testId }) => testId === link.registrationKey);
  }

  /** A registered test with its result. */
  async function tested(outcome = 'negative', options = {}) {
    const link = createTestLink({ kind: 'antigen', person: PERSON, certificate: true, ...options });
    await upload(link, outcome);

    return { link, registration: await network.app.register(link) };
  }

  /** The same, after its phone has asked for the certificate. */
  async function requested(options) {
    const test = await tested('negative', options);
    await phone.request(test.registration, await phoneKey());

    return { ...test, request: await requestOf(test.link) };
  }

  return {
    partner,
    phone,
    sampledAt,
    upload,
    details,
    requestOf,
    tested,
    requested,

    /** Answers the request of this link's phone, and gives the certificate's text. */
    answer: async (link, changed) =>
      partner.issueCertificate(await requestOf(link), details(link, changed)),

    async issued(changed) {
      const test = await requested();
      const text = await partner.issueCertificate(test.request, details(test.link, changed));

      return { ...test, text };
    },

    async fetch({ link, registration }, expected) {
      const { signers } = await phone.downloadTrustLists();
      const known = { signers, person: link.person, sampledAt, at: network.clock.now() };

      return phone.fetch(registration, await phoneKey(), { ...known, ...expected });
    },
  };
}
