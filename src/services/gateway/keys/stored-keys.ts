import type { Keyring, Sealed } from '#platform/encryption/keyring.ts';
import { recordOf } from '#protocol/federation/bytes-to-sign.ts';
import type { FederatedKey } from '#protocol/federation/keys.ts';
import type { GatewayTables } from '../ground/context.ts';

type Row = GatewayTables['diagnosis_keys'];

type Fields = [
  keyData: string,
  rollingStartIntervalNumber: number,
  rollingPeriod: number,
  transmissionRiskLevel: number,
  visitedCountries: string[],
  origin: string,
  reportType: number,
  daysSinceOnsetOfSymptoms: number,
];

/** Keys with up to a dozen visited countries all have this one size. */
const BLOCK_BYTES = 128;

/** Each key is sealed on its own, with its own nonce, and bound to its place in its upload (G3). */
export function sealKey(
  keyring: Keyring,
  key: FederatedKey,
  upload: string,
  position: number,
): Row {
  const place = { upload_id: upload, position };
  const fields: Fields = [
    Buffer.from(key.keyData).toString('base64'),
    key.rollingStartIntervalNumber,
    key.rollingPeriod,
    key.transmissionRiskLevel,
    key.visitedCountries,
    key.origin,
    key.reportType,
    key.daysSinceOnsetOfSymptoms,
  ];

  return {
    ...place,
    lookup: keyring.lookup('diagnosis_keys', recordOf(key)),
    sealed: keyring.sealJson(contextOf(place), fields, BLOCK_BYTES),
  };
}

/** Nothing if the row was altered or moved. */
export function openKey(keyring: Keyring, row: Omit<Row, 'lookup'>): FederatedKey | undefined {
  try {
    const sealed: Sealed<Fields> = row.sealed;
    const fields = keyring.openJson(contextOf(row), sealed);

    return {
      keyData: Buffer.from(fields[0], 'base64'),
      rollingStartIntervalNumber: fields[1],
      rollingPeriod: fields[2],
      transmissionRiskLevel: fields[3],
      visitedCountries: fields[4],
      origin: fields[5],
      reportType: fields[6],
      daysSinceOnsetOfSymptoms: fields[7],
    };
  } catch {
    return undefined;
  }
}

function contextOf({ upload_id, position }: Pick<Row, 'upload_id' | 'position'>): string {
  return `diagnosis_keys/${upload_id}/${position}`;
}
