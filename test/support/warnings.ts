import { randomBytes } from 'node:crypto';
import { create, toBinary } from '@bufbuild/protobuf';
import { createWarningsClient } from '#client/index.ts';
import { hourNumberOf } from '#protocol/exposure/paths.ts';
import { SubmissionPayloadSchema } from '#protocol/generated/submission_pb.ts';
import {
  createExposureKey,
  createLabLink,
  createTestLink,
  readKeyExport,
} from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { utcDayOf } from '#protocol/risk/utc-days.ts';
import { testClock } from './clock.ts';
import { send } from './http.ts';
import { startNetwork } from './network.ts';
import { openDatabase } from './storage.ts';

export const K = '/version/v1/diagnosis-keys/country';
export const W = '/version/v2/twp/country';

/** Tomorrow at 10:20 UTC, so that no test depends on the time of day. */
export function morningClock() {
  const midnight = Math.ceil(Date.now() / days(1)) * days(1);

  return testClock({ start: new Date(midnight + hours(10) + minutes(20)) });
}

export function newReport(locationIdHash = randomBytes(32)) {
  const [iv, encryptedCheckInRecord, mac] = [16, 16, 32].map((size) => randomBytes(size));

  return { locationIdHash, iv, encryptedCheckInRecord, mac };
}

export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
export const idsOf = (keys) => keys.map(({ keyData }) => hexOf(keyData)).sort();
export const macsOf = (reports) => reports.map(({ mac }) => hexOf(mac)).sort();

/** A network in which one key is enough for a package. */
export async function startWarnings(settings = {}, { clock = morningClock(), live } = {}) {
  const all = { 'warnings.minimumKeys': 1, ...settings };

  return warningsOf(await startNetwork({ settings: all, clock, live }));
}

export function warningsOf(network) {
  const { app, clock, endpoints, installation } = network;
  const client = createWarningsClient({ url: endpoints.public });
  const get = (path, headers) => send(endpoints.public + path, { method: 'GET', headers });
  let partner;
  let database;

  /** `kind` is that of a test, or the type of a teleTAN. */
  async function positive(kind = 'TEST') {
    if (kind === 'TEST' || kind === 'EVENT') {
      return app.registerTeleTan(await installation.verification.issueTeleTan(kind));
    }

    const code = kind === 'lab-pcr' ? createLabLink() : createTestLink({ kind });
    partner ??= network.partner();
    await (await partner).upload({ kind, results: [{ id: code.id, outcome: 'positive' }] });

    return app.register(code);
  }

  const newTan = async (kind) => app.requestTan(await positive(kind));

  async function publicKeys() {
    return (await installation.warnings.files.keys()).active.map(({ publicKey }) => publicKey);
  }

  function db() {
    database ??= openDatabase(network.storage, 'warnings');
    return database;
  }

  return {
    network,
    clock,
    client,
    service: installation.warnings,
    positive,
    newTan,
    publicKeys,
    get,
    db,
    json: async (path) => (await get(path)).body,
    rows: async (table) => (await db()).read.selectFrom(table).selectAll().execute(),
    day: (offset = 0) => utcDayOf(new Date(clock.now().getTime() + days(offset))),
    hour: () => hourNumberOf(clock.now()),

    newKey: (age = 1, fields = {}) => ({
      ...createExposureKey(new Date(clock.now().getTime() - days(age))),
      transmissionRiskLevel: 6,
      daysSinceOnsetOfSymptoms: 3995,
      ...fields,
    }),

    submit: async (report) => client.submit(await newTan(), { kind: 'lab-pcr', ...report }),

    /** A bare request. `payload` is the fields of the message, or bytes. */
    post(payload, tan, { path = '/version/v1/diagnosis-keys', headers, chunked } = {}) {
      const body =
        payload instanceof Uint8Array
          ? payload
          : toBinary(SubmissionPayloadSchema, create(SubmissionPayloadSchema, payload));

      const all = Object.entries({
        'content-type': 'application/x-protobuf',
        'cwa-fake': '0',
        'cwa-authorization': tan,
        ...headers,
      }).filter(([, value]) => value !== undefined);

      return send(endpoints.public + path, { body, chunked, headers: Object.fromEntries(all) });
    },

    /** Lets time pass, and runs this service's jobs. */
    async pass(span = hours(1)) {
      clock.advance(span);

      const failed = (await installation.warnings.jobs.runAll()).find(({ error }) => error);
      if (failed) throw new Error(`${failed.job}: ${failed.error}`);
    },

    async keyPackage(path) {
      return readKeyExport((await get(`${K}/${path}`)).bytes, { publicKeys: await publicKeys() });
    },
  };
}
