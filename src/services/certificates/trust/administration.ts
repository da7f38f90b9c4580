import { SetupError } from '#platform/base/errors.ts';
import { countOfChanges } from '#platform/signed-files/shelf.ts';
import { revocationOf } from '#protocol/certificates/revocation.ts';
import type { Rule } from '#protocol/certificates/rules.ts';
import { toListedSigner } from '#protocol/certificates/signer-certificate.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Certificate } from '#protocol/certificates/types.ts';
import type { Certificates } from '../ground/context.ts';
import { removeEntries, storeEntries } from './entries.ts';
import { currentLists, currentValueSets } from './lists.ts';
import { publish } from './publishing.ts';
import {
  readRevocations,
  removeRevocations,
  storeRevocations,
  type TimedRevocation,
} from './revocations.ts';
import type { Part, ValueSet } from './tables.ts';

export const TRUST_KINDS = ['signers', 'rules', 'value-sets', 'revocations'] as const;

export type TrustKind = (typeof TRUST_KINDS)[number];

/**
 * What wallets are told to trust. A change is stored whole or not at all, is published when its call
 * returns, and says how many entries it changed.
 */
export interface Trust {
  lists(): Promise<TrustLists>;
  valueSets(): Promise<ValueSet[]>;
  revocations(): Promise<TimedRevocation[]>;

  /** Takes certificates in DER. */
  addSigners(certificates: Uint8Array[]): Promise<number>;
  addRules(rules: Rule[]): Promise<number>;
  addValueSets(sets: ValueSet[]): Promise<number>;
  addRevocations(revocations: TimedRevocation[]): Promise<number>;
  revoke(certificate: Certificate): Promise<number>;
  remove(kind: TrustKind, names: string[]): Promise<number>;
}

export function trustOf(certificates: Certificates): Trust {
  const { db, signer, files } = certificates;
  let cached: { changes: number; lists: TrustLists } | undefined;

  /** Read again only when a published file has changed, in whichever process. */
  async function lists(): Promise<TrustLists> {
    const changes = await countOfChanges(files.store.db.read);
    if (cached?.changes !== changes) cached = { changes, lists: await currentLists(certificates) };

    return cached.lists;
  }

  async function published(part: Part, change: Promise<number>): Promise<number> {
    const changed = await change;
    await publish(certificates, part);

    return changed;
  }

  const addRevocations: Trust['addRevocations'] = (revocations) =>
    published(
      'revocations',
      db.write(({ tx }) => storeRevocations(tx, revocations)),
    );

  return {
    lists,
    valueSets: () => currentValueSets(certificates),
    revocations: () => readRevocations(db.read),

    addSigners: (all) =>
      published('lists', storeEntries(certificates, 'signers', all.map(toListedSigner))),
    addRules: (rules) => published('lists', storeEntries(certificates, 'rules', rules)),
    addValueSets: (sets) => published('lists', storeEntries(certificates, 'value-sets', sets)),
    addRevocations,
    revoke: ({ cose, expiresAt }) => addRevocations([{ ...revocationOf(cose), expiresAt }]),

    async remove(kind, names) {
      if (kind === 'revocations') {
        return published(
          kind,
          db.write(({ tx }) => removeRevocations(tx, names)),
        );
      }

      if (kind === 'signers' && names.includes(toListedSigner(signer.certificate).kid)) {
        throw new SetupError('own-signer', 'This signer is in use. Replace its key first.');
      }

      return published('lists', removeEntries(certificates, kind, names));
    },
  };
}
