import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { AllowListSchema } from '../generated/allow_list_pb.ts';
import { decoding } from '../signed-files/errors.ts';

export const ALLOW_LIST_PATH = '/version/v1/ehn-dgc/validation-services';

/** With whom a wallet may share a certificate. Hashes are SHA-256 in lower-case hex. */
export interface AllowList {
  /** The hashes of the URLs of the booking providers' identity documents. */
  providers: string[];
  services: { name: string; hostname: string; fingerprint: string }[];
}

export function encodeAllowList({ providers, services }: AllowList): Uint8Array {
  const message = create(AllowListSchema, {
    serviceProviders: providers.map((hash) => ({ serviceIdentityHash: hexToBytes(hash) })),
    certificates: services.map(({ name, hostname, fingerprint }) => ({
      serviceProvider: name,
      hostname,
      fingerprint256: hexToBytes(fingerprint),
    })),
  });

  return toBinary(AllowListSchema, message);
}

export function decodeAllowList(payload: Uint8Array): AllowList {
  const list = decoding('The allow list', () => fromBinary(AllowListSchema, payload));

  return {
    providers: list.serviceProviders.map((provider) => bytesToHex(provider.serviceIdentityHash)),
    services: list.certificates.map(({ serviceProvider, hostname, fingerprint256 }) => ({
      name: serviceProvider,
      hostname,
      fingerprint: bytesToHex(fingerprint256),
    })),
  };
}
