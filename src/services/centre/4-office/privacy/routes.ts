import { nothing } from '../../0-ground/fields.ts';
import { download } from '../../0-ground/routing/download.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { erasePerson, erasure } from './erasure.ts';
import { exportPerson } from './export.ts';
import { chosenRecords, findPerson, personQuery, personRecords } from './people.ts';

const CHOICE = {
  roles: ['admin'],
  body: chosenRecords,
  bodyLimit: 128 * 1024,
  refusals: { 404: 'One of the tests or bookings does not exist.' },
} as const;

export const privacyRoutes = {
  'POST /api/people/find': staffRoute({
    summary: 'Find all tests and bookings of one person',
    roles: ['admin'],
    body: personQuery,
    answer: personRecords,
    handle: ({ centre, actor, body }) => findPerson(centre, actor, body),
  }),

  'POST /api/people/export': staffRoute({
    ...CHOICE,
    summary: 'Export them as JSON, with their entries of the log',
    answer: download,
    handle: ({ centre, actor, body }) => exportPerson(centre, actor, body),
  }),

  'POST /api/people/erase': staffRoute({
    ...CHOICE,
    summary: 'Erase them',
    body: erasure,
    refusals: { ...CHOICE.refusals, 409: 'A report has not been sent.' },
    answer: nothing,
    async handle({ centre, actor, body }) {
      await erasePerson(centre, actor, body);
      return {};
    },
  }),
};
