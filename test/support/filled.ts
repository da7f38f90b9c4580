import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPolicyClient, startTicketCheck } from '#client/index.ts';
import { readTicketCode } from '#protocol/tickets/code.ts';
import { testClock } from './clock.ts';
import { ALL_WEEK, changeSite, NASAL, visitorOf } from './day.ts';
import { startGateway } from './federation.ts';
import { hotlineStaff } from './hotline.ts';
import { send } from './http.ts';
import { startIssuing } from './issuing.ts';
import { storeOldTask } from './old-tasks.ts';
import { foundCentre } from './portal.ts';
import { startRailway, trustedIssuer } from './status.ts';
import { newReport, warningsOf } from './warnings.ts';

/** An installation in which each service has stored every kind of sealed value, in its own way. */
export async function startFilled() {
  const settings = { 'validation.enabled': true };
  const network = await startGateway({ settings, clock: testClock() });
  const { installation, endpoints } = network;

  const staff = await foundCentre(network);
  const kit = await staff.call('POST /api/kits', { body: NASAL });
  await changeSite(staff, { hours: ALL_WEEK, slotCapacity: 2, kitIds: [kit.id] });

  const registered = await staff.register({ kit: NASAL });
  await staff.save(registered, 'positive');
  await staff.save(
    await staff.register({ kit: NASAL, consent: { certificate: true } }),
    'negative',
  );
  await network.drain();

  await fillMishaps(network, staff);

  const withdrawn = await staff.register({ kit: NASAL });
  await staff.save(withdrawn, 'negative');
  await staff.call('DELETE /api/tests/:id/consent', { params: withdrawn });
  await storeOldTask(network, withdrawn, { kind: 'consent-withdrawn', handover: 'phone' });
  await visitorOf(network, staff).book();
  await installation.centre.inviteFounder();

  const issuing = await startIssuing(network);
  await issuing.upload((await issuing.requested()).link, 'invalid');
  await trustedIssuer(network);

  const { newKey, newTan, submit } = warningsOf(network);
  await submit({ keys: [newKey()], checkIns: [newReport()], consentToFederation: true });
  await newTan();
  await installation.verification.issueTeleTan('TEST');

  const railway = await startRailway(network);
  const allowList = await createPolicyClient({ url: endpoints.public }).downloadAllowList();
  const check = await startTicketCheck(readTicketCode((await railway.book()).code), { allowList });
  await check.requestConditions();

  const france = await network.country('FR');
  await france.upload(france.keys(1));

  await hotlineStaff(network);
  await installation.hotline.addAccount({ name: 'Ida', email: 'ida@amt.example', types: ['TEST'] });

  return { network, staff, registered };
}

/** A result that differs on the server, and a cancelled test whose code is yet to be ended. */
async function fillMishaps(network, staff) {
  const differing = await staff.register();
  await staff.save(differing, 'negative');
  await network.drain();

  const pem = readFileSync(join(network.storage.dataFolder, 'keys', 'centre-client.pem'));
  const tls = { cert: pem, key: pem, ca: network.installation.authority.cert };
  const body = { testResults: [{ id: differing.code.id, result: 7 }] };

  await send(`${network.endpoints.partner}/api/v1/quicktest/results`, { body, tls });
  await network.drain();

  const params = await staff.register();
  await staff.call('POST /api/tests/:id/cancel', { params, body: { why: 'Left' } });
}
