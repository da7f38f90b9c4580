import { certificateId } from '#protocol/certificates/identity.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { type SignatureFault, signatureFault } from '#protocol/certificates/state.ts';
import { type Certificate, CertificateError } from '#protocol/certificates/types.ts';
import { randomText } from '#protocol/lib/random.ts';
import { groupByPerson } from '#protocol/people/groups.ts';
import { changeTogether } from '../../0-storage/collection.ts';
import { askToPersist } from '../../0-storage/persistence.ts';
import type { Change } from '../../0-storage/vault.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { bin } from '../holdings/bin.ts';
import {
  certificates,
  MAX_CERTIFICATES,
  type StoredCertificate,
} from '../holdings/stored-certificate.ts';
import { refreshTrust } from '../trust/refresh.ts';
import { storedLists } from '../trust/stored-trust.ts';
import { MAX_PEOPLE } from './limits.ts';

export type Refusal = SignatureFault | 'damaged' | 'no-lists' | 'full';

export type Addition =
  { outcome: 'added' | 'duplicate'; id: string } | { outcome: 'refused'; fault: Refusal };

/**
 * Stores a certificate that is authentic, also an expired or revoked one.
 *
 * @param alongside Further changes, which are made if and only if it is added.
 */
export async function addCertificate(
  text: string,
  alongside?: (id: string) => Promise<Change[]>,
): Promise<Addition> {
  const certificate = tryReading(text);
  if (!certificate) return { outcome: 'refused', fault: 'damaged' };

  const fault = await faultOf(certificate);
  if (fault) return { outcome: 'refused', fault };

  const id = certificateId(certificate);
  const signers = (await storedLists())?.signers ?? [];

  // A copy that cannot be checked must not keep the genuine one out.
  for (const stored of await certificates.all()) {
    const twin = readCertificate(stored.text);

    if (certificateId(twin) === id && (await signatureFault(twin, signers, clock.date()))) {
      await certificates.update(stored.id, (current) => ({ ...current, text }));
    }
  }

  return store(
    certificate,
    (stored) => certificateId(readCertificate(stored.text)) === id,
    alongside,
  );
}

/** What a person brings along is also kept if the lists do not know its signer. */
export async function addScanned(text: string): Promise<Addition> {
  const addition = await addCertificate(text);
  if (addition.outcome !== 'refused' || addition.fault !== 'unknown-signer') return addition;

  const certificate = readCertificate(text);

  return store(certificate, (stored) => readCertificate(stored.text).text === certificate.text);
}

async function store(
  certificate: Certificate,
  isSame: (stored: StoredCertificate) => boolean,
  alongside: (id: string) => Promise<Change[]> = async () => [],
): Promise<Addition> {
  const { text } = certificate;
  let addition: Addition = { outcome: 'refused', fault: 'full' };

  await changeTogether(async () => {
    const held = await certificates.all();
    const twin = held.find(isSame);

    if (twin) addition = { outcome: 'duplicate', id: twin.id };
    if (twin || !hasRoom(held, certificate)) return [];

    // One that waits in the recycle bin comes back, so that restoring it cannot make a duplicate.
    const binned = (await bin.all()).find(
      (entry) => 'certificate' in entry && isSame(entry.certificate),
    );
    const id = binned?.id ?? randomText(16);

    addition = { outcome: 'added', id };
    return [
      bin.removing(id),
      certificates.putting({ id, text, addedAt: clock.now() }),
      ...(await alongside(id)),
    ];
  });

  // The wallet may hold the only copy, so the browser should not clear it to make room.
  void askToPersist();
  return addition;
}

function hasRoom(held: StoredCertificate[], added: Certificate): boolean {
  const all = [...held.map(({ text }) => readCertificate(text)), added];
  const people = groupByPerson(all, ({ hcert }) => hcert);

  // The recycle bin can bring more people back. Those who are here can still add certificates.
  const isNewPerson = people.at(-1)?.[0] === added;
  return held.length < MAX_CERTIFICATES && !(isNewPerson && people.length > MAX_PEOPLE);
}

async function faultOf(certificate: Certificate): Promise<Refusal | undefined> {
  const stored = await storedLists();
  const fault = stored
    ? await signatureFault(certificate, stored.signers, clock.date())
    : 'no-lists';
  if (fault !== 'no-lists' && fault !== 'unknown-signer') return fault;

  // The signer may be newer than the lists.
  const fresh = await refreshTrust().catch(() => undefined);
  return fresh ? signatureFault(certificate, fresh.signers, clock.date()) : fault;
}

function tryReading(text: string): Certificate | undefined {
  try {
    return readCertificate(text);
  } catch (error) {
    if (error instanceof CertificateError) return undefined;
    throw error;
  }
}
