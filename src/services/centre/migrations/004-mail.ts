import { type Migration, partOf, primaryKey, required } from '#platform/database/migrations.ts';

export const createMails: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('mails')
    .addColumn('id', 'text', primaryKey)
    .addColumn('number', 'bigint', required)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('about', 'text')
    .addColumn('state', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('fault', 'text')
    .addColumn('sealed', bytes)
    .addColumn('due_at', 'bigint', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema.createIndex('mails_by_number').on('mails').column('number').execute();
  await schema.createIndex('mails_by_about').on('mails').column('about').execute();
  await schema.createIndex('mails_by_state').on('mails').columns(['state', 'number']).execute();
};
