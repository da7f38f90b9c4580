import { expect } from 'vitest';
import { createAppClient, createCertificateClient, createWarningsClient } from '#client/index.ts';
import { readTestLink } from '#protocol/index.ts';
import { NASAL } from '../support/day.ts';
import { phoneKey } from '../support/issuing.ts';
import { losingAnswers } from '../support/tap.ts';
import { newReport } from '../support/warnings.ts';
import { AGAIN, onlyOnce, persist, persistently } from './persist.ts';

/**
 * Whole journeys, by people and phones that try again when a request fails. `tally` counts how they
 * ended. Each sample has a time of its own, by which a phone can tell its result from another's.
 */
export async function journeys({ endpoints }, staff, hotline) {
  const line = losingAnswers();
  const [app, wallet, warner] = [
    createAppClient,
    createCertificateClient,
    createWarningsClient,
  ].map((create) => create({ url: endpoints.public, fetch: line.fetch }));

  await staff.call('POST /api/kits', { body: NASAL });
  const template = await staff.newTest({ kit: NASAL, consent: { certificate: true } });
  const firstSecond = Math.floor(Date.now() / 1000) - 60;

  const tally = { saved: 0, seen: 0, tasks: 0, certificates: 0, calls: 0, tans: 0 };

  const [portal, call] = [persistently(staff), persistently(hotline)];

  async function journey(number, outcome) {
    const id = `${number}`.padStart(20, 'A');
    const sampledAt = new Date((firstSecond - number) * 1000);
    const params = { id };

    await portal('POST /api/tests', { body: { ...template, id, sampledAt } });
    const code = readTestLink((await portal('GET /api/tests/:id', { params })).link);
    const registration = await onlyOnce((options) => app.register(code, options));

    await portal('POST /api/tests/:id/results', { params, body: { outcome, follows: 0 } });
    tally.saved += 1;

    const state = await persist(async () => {
      const { results } = await portal('GET /api/tests/:id', { params });
      expect(results).toMatchObject([{ outcome }]);

      return results[0].delivery.state === 'queued' ? AGAIN : results[0].delivery.state;
    });

    if (state !== 'delivered') {
      const tasks = await portal('GET /api/sites/:id/tasks', { params: { id: staff.siteId } });
      expect(JSON.stringify(tasks)).toContain(id);
      tally.tasks += 1;
    } else {
      const result = await persist(() => app.fetchResult(registration));
      expect(result).toMatchObject({ outcome, sampledAt });

      tally.seen += 1;
      await (outcome === 'positive' ? warn(registration) : certify(registration, sampledAt));
    }
  }

  async function callHotline() {
    const { teleTan } = await call('POST /hotline/api/tele-tans', { body: { type: 'TEST' } });
    const registration = await onlyOnce((options) => app.registerTeleTan(teleTan, options));

    tally.calls += 1;
    await warn(registration);
  }

  /** Two phones race with one TAN, and each learns whether it has won. */
  async function warn(registration) {
    const tan = await onlyOnce((options) => app.requestTan(registration, options));

    const submit = () =>
      onlyOnce((options) =>
        warner.submit(tan, { kind: registration.kind, checkIns: [newReport()] }, options).then(
          () => 'accepted',
          (error) => (error.status === 403 ? 'spent' : Promise.reject(error)),
        ),
      );

    expect((await Promise.all([submit(), submit()])).sort()).toEqual(['accepted', 'spent']);
    tally.tans += 1;
  }

  async function certify(registration, sampledAt) {
    const key = await phoneKey();
    const lists = await persist(() => wallet.downloadTrustLists());
    await persist(() => wallet.request(registration, key));

    const fetched = await persist(async () => {
      const answer = await wallet.fetch(registration, key, lists);
      return answer.status === 'pending' ? AGAIN : answer;
    });

    expect(fetched.status).toBe('issued');
    expect(JSON.stringify(fetched.certificate)).toContain(sampledAt.toISOString().slice(0, 19));
    tally.certificates += 1;
  }

  /** A fault at random seldom strikes these very answers, so this one aims at each. */
  const loseSteps = () =>
    line.lose('registrationToken', 'tan', 'diagnosis-keys', 'publicKey', 'dcc');

  return { journey, callHotline, loseSteps, tally };
}
