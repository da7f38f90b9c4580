import { addCertificate } from '#app/2-records/certificates/add.ts';
import type { Held } from '#app/2-records/certificates/held.ts';
import { binningCertificate } from '#app/2-records/holdings/bin.ts';
import { certificates } from '#app/2-records/holdings/stored-certificate.ts';
import { ClientError, reissueCertificate } from '#client/browser.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { isSamePerson } from '#protocol/people/same-person.ts';
import type { RenewalOffer } from '#protocol/policy/renewal.ts';

export type Offer = RenewalOffer<Held>;

export type RenewalFault = 'offline' | 'refused' | 'busy' | 'unusable' | 'full';

/** What became of one certificate: the id of its successor, or why it has none. */
export type Renewal = { old: Held } & ({ id: string } | { fault: RenewalFault });

/** One request after another. One that fails does not keep the others from being made. */
export async function renewAll({ action, requests }: Offer): Promise<Renewal[]> {
  const renewals: Renewal[] = [];

  for (const { certificate: old, accompanying } of requests) {
    const outcome = await renew(action, old, accompanying).catch((error: unknown) => ({
      fault: faultOf(error),
    }));

    renewals.push({ old, ...outcome });
  }

  return renewals;
}

/** The old certificate goes to the recycle bin only together with the new one's arrival (A7). */
async function renew(
  action: Offer['action'],
  old: Held,
  accompanying: Held[],
): Promise<{ id: string } | { fault: RenewalFault }> {
  const texts = [old, ...accompanying].map(({ certificate }) => certificate.text);
  const answer = await reissueCertificate(action, texts, { url: location.origin });

  const isTheirs = answer.every(({ certificate }) =>
    isSamePerson(readCertificate(certificate).hcert, old.certificate.hcert),
  );
  if (!isTheirs) return { fault: 'unusable' };

  let id = old.id;

  for (const { certificate, replaces } of answer) {
    const addition = await addCertificate(certificate, async () =>
      (await certificates.all())
        .filter(({ text }) => replaces.includes(text))
        .flatMap(binningCertificate),
    );

    if (addition.outcome === 'duplicate') return { fault: 'unusable' };
    if (addition.outcome === 'refused') {
      return { fault: addition.fault === 'full' ? 'full' : 'unusable' };
    }

    id = addition.id;
  }

  return { id };
}

function faultOf(error: unknown): RenewalFault {
  if (!(error instanceof ClientError) || error.code === 'bad-answer') return 'unusable';
  if (error.status === undefined) return 'offline';

  return error.status === 429 || error.status >= 500 ? 'busy' : 'refused';
}
