import { z } from 'zod';
import { byId, nothing } from '../../0-ground/fields.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { kit, kitsOf } from '../kits/catalogue.ts';
import { earnsCertificate } from '../kits/certificates.ts';
import { offeredAt } from '../kits/offer.ts';
import { changeSetup, organisationSetup, reason, setupOf } from './setup.ts';
import { requireSite } from './sites.ts';

const offeredKit = kit.extend({
  certificate: z.boolean().describe('Whether it earns an EU certificate.'),
});

export const organisationRoutes = {
  'GET /api/organisation': staffRoute({
    summary: "The organisation's name, contact, reasons for testing and retention periods",
    roles: ['admin'],
    answer: organisationSetup,
    handle: ({ centre, actor }) => setupOf(centre.db.read, actor.organisationId),
  }),

  'PUT /api/organisation': staffRoute({
    summary: 'Change them. A contact that is left out stays',
    roles: ['admin'],
    body: organisationSetup,
    answer: nothing,
    refusals: { 409: 'A reason was removed.' },
    async handle({ centre, actor, body }) {
      await changeSetup(centre, actor, body);
      return {};
    },
  }),

  'GET /api/sites/:id/offer': staffRoute({
    summary: 'The kits and reasons that the desk of a site chooses from',
    roles: ['desk'],
    params: byId,
    answer: z.object({
      rapidPcr: z.boolean(),
      kits: z.array(offeredKit).describe('What the site offers, with its default first.'),
      otherKits: z.array(offeredKit).describe('The rest of the catalogue.'),
      reasons: z.array(reason),
    }),
    refusals: { 404: 'You work at no such site.' },
    async handle({ centre: { db }, actor, params }) {
      const { rapidPcr, kitIds } = await requireSite(db.read, actor, params.id);
      const catalogue = (await kitsOf(db.read, actor.organisationId)).map((listed) => ({
        ...listed,
        certificate: earnsCertificate(listed.kind, listed),
      }));
      const { reasons } = await setupOf(db.read, actor.organisationId);

      const kits = offeredAt({ kitIds }, catalogue);

      return {
        rapidPcr,
        kits,
        otherKits: catalogue.filter((listed) => !kits.includes(listed)),
        reasons: reasons.filter(({ offered }) => offered),
      };
    },
  }),
};
