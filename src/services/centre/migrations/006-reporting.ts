import type { Migration } from '../../../platform/database/migrations.ts';

export const createReporting: Migration = async () => {};
