import { checkCertificate, evaluateLogic } from '#protocol/certificates/index.ts';
import { fromBase64 } from '#protocol/lib/base64.ts';

// This file also runs in a browser. Each function gives one line for each expectation it judged.

const FLAGS = {
  EXPECTEDVERIFY: 'signature',
  EXPECTEDKEYUSAGE: 'keyUsage',
  EXPECTEDEXPIRATIONCHECK: 'current',
  EXPECTEDSCHEMAVALIDATION: 'schema',
};

const STAGES = {
  EXPECTEDUNPREFIX: ['prefix'],
  EXPECTEDB45DECODE: ['prefix', 'base45'],
  EXPECTEDCOMPRESSION: ['prefix', 'base45', 'zlib'],
};

export async function judgeCertificates({ cases }) {
  const lines = [];

  for (const { id, PREFIX, JSON: json, TESTCTX, EXPECTEDRESULTS, unreliable = [] } of cases) {
    const clock = TESTCTX.VALIDATIONCLOCK ?? '2021-06-01T00:00:00';
    const at = new Date(/Z$|[+-]\d\d:?\d\d$/.test(clock) ? clock : `${clock}Z`);
    const trust = TESTCTX.CERTIFICATE ? [fromBase64(TESTCTX.CERTIFICATE)] : [];
    const check = await checkCertificate(PREFIX, { trust, at }).catch((error) => ({ error }));

    const decodes = !check.error && (!json || canonical(json) === canonical(check.certificate));
    const found = { EXPECTEDDECODE: decodes, EXPECTEDVALIDJSON: decodes };

    for (const [name, flag] of Object.entries(FLAGS)) found[name] = check[flag] ?? false;
    for (const [name, codes] of Object.entries(STAGES)) {
      found[name] = !codes.includes(check.error?.code);
    }

    for (const [name, expected] of Object.entries(EXPECTEDRESULTS)) {
      if (!(name in found) || unreliable.includes(name)) continue;

      lines.push({ name: `${id} ${name}`, holds: found[name] === expected });
    }
  }

  return lines;
}

export function judgeRules({ valueSets, rules }) {
  return rules.flatMap(({ rule, tests }) =>
    tests.map(({ id, payload, external, expected }) => ({
      name: `${rule.Identifier} ${id}`,
      holds:
        evaluateLogic(rule.Logic, { payload, external: { ...external, valueSets } }) === expected,
    })),
  );
}

/** Without key order and nulls, and with timestamps as instants to the second. */
function canonical(value) {
  return JSON.stringify(value, (_key, item) => {
    if (typeof item === 'string' && /^\d{4}-\d\d-\d\dT/.test(item)) {
      return Math.floor(Date.parse(item) / 1000) || item;
    }

    if (typeof item !== 'object' || Array.isArray(item)) return item;

    return item === null ? undefined : Object.fromEntries(Object.entries(item).sort(byKey));
  });
}

function byKey([a], [b]) {
  return a < b ? -1 : 1;
}
