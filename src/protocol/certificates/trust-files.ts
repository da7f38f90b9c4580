import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import { decode, encode } from 'cborg';
import * as z from 'zod/mini';
import { SignerListSchema, ValueSetListSchema } from '../generated/trust_lists_pb.ts';
import { fromBase64, toBase64 } from '../lib/base64.ts';
import { ruleSchema } from './rule-schema.ts';
import type { Rule } from './rules.ts';
import { type ListedSigner, VALUE_SET_IDS, type ValueSets } from './trust-lists.ts';

/** How one of the trust lists stands in its signed file. */
export interface FileFormat<List> {
  encode(list: List): Uint8Array;
  decode(payload: Uint8Array): List;
}

const FIELDS = Object.keys(VALUE_SET_IDS) as (keyof typeof VALUE_SET_IDS)[];

export const signersFile: FileFormat<ListedSigner[]> = {
  encode(signers) {
    const certificates = signers.map(({ kid, certificate }) => ({
      kid: fromBase64(kid),
      data: fromBase64(certificate),
    }));

    return toBinary(SignerListSchema, create(SignerListSchema, { certificates }));
  },

  decode: (payload) =>
    fromBinary(SignerListSchema, payload).certificates.map(({ kid, data }) => ({
      kid: toBase64(kid),
      certificate: toBase64(data),
    })),
};

export const valueSetsFile: FileFormat<ValueSets> = {
  encode(valueSets) {
    const fields = FIELDS.map((field) => {
      const texts = valueSets[VALUE_SET_IDS[field]];
      const items = Object.entries(texts ?? {}).map(([key, displayText]) => ({ key, displayText }));

      return [field, texts && { items }];
    });

    return toBinary(ValueSetListSchema, create(ValueSetListSchema, Object.fromEntries(fields)));
  },

  decode(payload) {
    const list = fromBinary(ValueSetListSchema, payload);

    const sets = FIELDS.flatMap((field) => {
      const texts = list[field]?.items.map(({ key, displayText }) => [key, displayText]);

      return texts ? [[VALUE_SET_IDS[field], Object.fromEntries(texts)]] : [];
    });

    return Object.fromEntries(sets);
  },
};

export const countriesFile: FileFormat<string[]> = cborFile(z.array(z.string()));
export const rulesFile: FileFormat<Rule[]> = cborFile(z.array(ruleSchema));

function cborFile<List>(schema: z.ZodMiniType<List>): FileFormat<List> {
  return {
    encode: (list) => encode(list, { ignoreUndefinedProperties: true }),
    decode: (payload) => schema.parse(decode(payload)),
  };
}
