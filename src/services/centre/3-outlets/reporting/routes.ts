import { z } from 'zod';
import { byId, nothing } from '../../0-ground/fields.ts';
import { download } from '../../0-ground/routing/download.ts';
import { staffRoute } from '../../0-ground/routing/route.ts';
import { dismissFollowUp, recordSending, sending } from './closing.ts';
import { counts, countsQuery, readCounts } from './counts.ts';
import { exportCounts, exportQuery } from './counts-export.ts';
import { FORMATS, openReportsFile, reportFile } from './documents.ts';
import { backlog, listReports, readBacklog, reportsPage, reportsQuery } from './listing.ts';

const NO_REPORT = { 404: 'There is no such report at your sites.' };
const NO_SITE = { 404: 'You work at no such site.' };

export const reportingRoutes = {
  'GET /api/reports': staffRoute({
    summary: 'The reports to the health office, of all your sites',
    roles: ['reporting'],
    query: reportsQuery,
    answer: reportsPage,
    handle: ({ centre, actor, query }) => listReports(centre, actor, query),
  }),

  'GET /api/reports/backlog': staffRoute({
    summary: 'How many of them are open',
    roles: ['reporting'],
    answer: backlog,
    handle: ({ centre, actor }) => readBacklog(centre, actor),
  }),

  'GET /api/reports/:id/files/:format': staffRoute({
    summary: 'One report, filled in',
    roles: ['reporting'],
    params: byId.extend({ format: z.enum(FORMATS) }),
    answer: download,
    refusals: NO_REPORT,
    handle: ({ centre, actor, params }) => reportFile(centre, actor, params.id, params.format),
  }),

  'GET /api/sites/:id/open-reports': staffRoute({
    summary: "A site's open reports as one CSV file",
    roles: ['reporting'],
    params: byId,
    answer: download,
    refusals: NO_SITE,
    handle: ({ centre, actor, params }) => openReportsFile(centre, actor, params.id),
  }),

  'POST /api/reports/sent': staffRoute({
    summary: 'Record that reports were sent',
    roles: ['reporting'],
    body: sending,
    answer: nothing,
    refusals: { ...NO_REPORT, 409: 'One of them is no longer open.' },
    async handle({ centre, actor, body }) {
      await recordSending(centre, actor, body);
      return {};
    },
  }),

  'POST /api/reports/:id/dismiss': staffRoute({
    summary: 'Close a follow-up to a report that was never sent',
    roles: ['reporting'],
    params: byId,
    answer: nothing,
    refusals: { ...NO_REPORT, 409: 'It is no longer open, or it has to be sent.' },
    async handle({ centre, actor, params }) {
      await dismissFollowUp(centre, actor, params.id);
      return {};
    },
  }),

  'GET /api/counts': staffRoute({
    summary: 'Tests by site, reason and day',
    roles: ['reporting', 'billing', 'admin'],
    query: countsQuery,
    answer: counts,
    refusals: NO_SITE,
    handle: ({ centre, actor, query }) => readCounts(centre, actor, query),
  }),

  'GET /api/counts/export': staffRoute({
    summary: 'The same as a CSV file',
    roles: ['reporting', 'billing'],
    query: exportQuery,
    answer: download,
    refusals: NO_SITE,
    handle: ({ centre, actor, query }) => exportCounts(centre, actor, query),
  }),
};
