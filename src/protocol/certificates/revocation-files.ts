import {
  create,
  type DescMessage,
  fromBinary,
  type MessageInitShape,
  toBinary,
} from '@bufbuild/protobuf';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import {
  RevocationChunkSchema,
  RevocationIndexSchema,
  RevocationListSchema,
  RevokedKidsSchema,
} from '../generated/trust_lists_pb.ts';
import { REVOCATION_FOLDER, TRUST_FILES } from './routes.ts';
import type { FileFormat } from './trust-files.ts';
import type { Revocations } from './trust-lists.ts';

/** The whole list in one file. */
export const revocationsFile: FileFormat<Revocations> = {
  encode(revocations) {
    const items = Object.entries(revocations).map(([group, hashes]) => ({
      kid: hexToBytes(group.slice(0, -2)),
      hashType: hexToBytes(group.slice(-2)),
      hashes: hashes.map(hexToBytes),
    }));

    return encodeAs(RevocationListSchema, { items });
  },

  decode(payload) {
    const groups = fromBinary(RevocationListSchema, payload).items.map((item) => [
      bytesToHex(item.kid) + bytesToHex(item.hashType),
      item.hashes.map(bytesToHex),
    ]);

    return Object.fromEntries(groups);
  },
};

/** By path: the whole list, and the same as the original's tree of kids, indexes and chunks. */
export function revocationFiles(revocations: Revocations): Record<string, Uint8Array> {
  const kids = [...groupBy(Object.keys(revocations), (group) => group.slice(0, -2))];
  const items = kids.map(([kid, groups]) => ({
    kid: hexToBytes(kid),
    hashTypes: groups.map((group) => hexToBytes(group.slice(-2))),
  }));

  return Object.fromEntries([
    [TRUST_FILES.revocations, revocationsFile.encode(revocations)],
    [`${REVOCATION_FOLDER}kid`, encodeAs(RevokedKidsSchema, { items })],
    ...Object.entries(revocations).flatMap(([group, hashes]) => filesOfGroup(group, hashes)),
  ]);
}

function filesOfGroup(group: string, hashes: string[]): [string, Uint8Array][] {
  const folder = REVOCATION_FOLDER + group;
  const chunks = groupBy(hashes, (hash) => hash.slice(0, 4));

  const items = [...groupBy([...chunks.keys()], (xy) => xy.slice(0, 2))].map(([x, starts]) => ({
    x: hexToBytes(x),
    y: starts.map((xy) => hexToBytes(xy.slice(2))),
  }));

  return [
    [folder, encodeAs(RevocationIndexSchema, { items })],
    ...[...chunks].map(([xy, chunk]): [string, Uint8Array] => [
      `${folder}/${xy.slice(0, 2)}/${xy.slice(2)}/chunk`,
      encodeAs(RevocationChunkSchema, { hashes: chunk.map(hexToBytes) }),
    ]),
  ];
}

function groupBy(items: string[], keyOf: (item: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();

  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];

    group.push(item);
    groups.set(keyOf(item), group);
  }

  return groups;
}

function encodeAs<Schema extends DescMessage>(
  schema: Schema,
  fields: MessageInitShape<Schema>,
): Uint8Array {
  return toBinary(schema, create(schema, fields));
}
