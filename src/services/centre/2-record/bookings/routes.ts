import { z } from 'zod';
import { byId, byToken, nothing, plainDate } from '../../0-ground/fields.ts';
import { openRoute, staffRoute } from '../../0-ground/routing/route.ts';
import { requireSite } from '../../1-setup/organisations/sites.ts';
import {
  bookingDetails,
  cancelBooking,
  expectedAt,
  expectedPeople,
  readBooking,
} from './expected.ts';
import { book, newBooking } from './online.ts';
import { cancelOwnBooking, ownBooking, readOwnBooking } from './own.ts';
import { bookingOffer, offerAt } from './public-sites.ts';

const NO_BOOKING = { 404: 'There is no such booking.' };
const NOT_BOOKABLE = { 404: 'No such site takes bookings.' };
const CHECKED_IN = { 409: 'The person is already checked in.' };

export const bookingRoutes = {
  'GET /api/booking/sites/:id': openRoute({
    summary: 'What a site offers, and its free times',
    params: byId,
    answer: bookingOffer,
    refusals: NOT_BOOKABLE,
    handle: ({ centre, params }) => offerAt(centre, params.id),
  }),

  'POST /api/booking': openRoute({
    summary: 'Book a test',
    body: newBooking,
    answer: ownBooking,
    refusals: {
      ...NOT_BOOKABLE,
      409: 'The time or the token is taken, or the offer or the wording has changed.',
      429: 'Too many bookings from this network or for this e-mail address.',
    },
    async handle({ centre, body, caller }) {
      await book(centre, body, caller);
      return readOwnBooking(centre, body.token);
    },
  }),

  'POST /api/booking/read': openRoute({
    summary: "See one's own booking",
    body: byToken,
    answer: ownBooking,
    refusals: NO_BOOKING,
    handle: ({ centre, body }) => readOwnBooking(centre, body.token),
  }),

  'POST /api/booking/cancel': openRoute({
    summary: "Cancel one's own booking",
    body: byToken,
    answer: nothing,
    refusals: { ...NO_BOOKING, ...CHECKED_IN },
    async handle({ centre, body }) {
      await cancelOwnBooking(centre, body.token);
      return {};
    },
  }),

  // A POST, so that a name that is searched for stays out of every proxy's log.
  'POST /api/sites/:id/expected': staffRoute({
    summary: 'List who is expected at a site on a day',
    roles: ['desk'],
    params: byId,
    body: z.object({ day: plainDate, text: z.string().max(200).optional() }),
    answer: expectedPeople,
    refusals: { 404: 'You work at no such site.' },
    handle: async ({ centre, actor, params, body }) =>
      expectedAt(centre, await requireSite(centre.db.read, actor, params.id), body),
  }),

  'GET /api/bookings/:id': staffRoute({
    summary: 'One booking, for checking its person in',
    roles: ['desk'],
    params: byId,
    answer: bookingDetails,
    refusals: NO_BOOKING,
    handle: ({ centre, actor, params }) => readBooking(centre, actor, params.id),
  }),

  'DELETE /api/bookings/:id': staffRoute({
    summary: 'Cancel a booking',
    roles: ['desk'],
    params: byId,
    answer: nothing,
    refusals: { ...NO_BOOKING, ...CHECKED_IN },
    async handle({ centre, actor, params }) {
      await cancelBooking(centre, actor, params.id);
      return {};
    },
  }),
};
