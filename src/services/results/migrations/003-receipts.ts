import type { Migration } from '#platform/database/migrations.ts';

export const createReceipts: Migration = async ({ schema }) => {
  for (const [name, first] of [
    ['uploads', 1],
    ['fetched', 0],
  ] as const) {
    await schema
      .alterTable('results')
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(first))
      .execute();
  }
};
