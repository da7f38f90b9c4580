import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import { CWALocationDataSchema, QRCodePayloadSchema } from '../generated/check_ins_pb.ts';
import { fromUnixSeconds, toUnixSeconds } from '../lib/time.ts';
import { EventCodeError, VENUE_TYPES, type Venue } from './types.ts';

/** All fields have this version. */
const version = 1;

/** A location id covers the known fields only, in the order of their numbers. */
const KNOWN_FIELDS = { readUnknownFields: false };

export interface Payload {
  venue: Venue;
  seed: Uint8Array;
}

export function encodePayload({ venue, seed }: Payload, publicKey: Uint8Array): Uint8Array {
  const timestamp = (instant?: Date): bigint => BigInt(instant ? toUnixSeconds(instant) : 0);

  const vendorData = create(CWALocationDataSchema, {
    version,
    type: VENUE_TYPES.indexOf(venue.type),
    defaultCheckInLengthInMinutes: venue.defaultStayMinutes ?? 0,
  });

  const message = create(QRCodePayloadSchema, {
    version,
    locationData: {
      version,
      description: venue.description,
      address: venue.address,
      startTimestamp: timestamp(venue.start),
      endTimestamp: timestamp(venue.end),
    },
    crowdNotifierData: { version, publicKey, cryptographicSeed: seed },
    vendorData: toBinary(CWALocationDataSchema, vendorData),
  });

  return toBinary(QRCodePayloadSchema, message);
}

/** `canonical` is the payload encoded anew, which is what the original app hashes. */
export function decodePayload(bytes: Uint8Array): Payload & { canonical: Uint8Array } {
  try {
    const message = fromBinary(QRCodePayloadSchema, bytes, KNOWN_FIELDS);
    const vendor = fromBinary(CWALocationDataSchema, message.vendorData, KNOWN_FIELDS);
    const vendorData = toBinary(CWALocationDataSchema, vendor);

    const { description = '', address = '' } = message.locationData ?? {};
    const [start, end] = [message.locationData?.startTimestamp, message.locationData?.endTimestamp];
    const minutes = vendor.defaultCheckInLengthInMinutes;

    return {
      venue: {
        description,
        address,
        type: VENUE_TYPES[vendor.type] ?? 'unspecified',
        ...(start ? { start: fromUnixSeconds(Number(start)) } : {}),
        ...(end ? { end: fromUnixSeconds(Number(end)) } : {}),
        ...(minutes ? { defaultStayMinutes: minutes } : {}),
      },
      seed: message.crowdNotifierData?.cryptographicSeed ?? new Uint8Array(),
      canonical: toBinary(QRCodePayloadSchema, { ...message, vendorData }),
    };
  } catch (cause) {
    throw new EventCodeError('encoding', 'The code is damaged: it holds no event.', { cause });
  }
}
