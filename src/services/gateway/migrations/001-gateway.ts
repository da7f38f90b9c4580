import {
  type Migration,
  partOf,
  primaryKey,
  required,
  unique,
} from '#platform/database/migrations.ts';

export const createGateway: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('certificates')
    .addColumn('thumbprint', 'text', required)
    .addColumn('purpose', 'text', required)
    .addColumn('country', 'text', required)
    .addColumn('certificate', 'text', required)
    .addColumn('certificate_signature', 'text', required)
    .addColumn('entry_signature', 'text')
    .addColumn('added_at', 'bigint', required)
    .addPrimaryKeyConstraint('certificates_key', ['thumbprint', 'purpose'])
    .execute();

  await schema.createTable('batches').addColumn('place', 'bigint', primaryKey).execute();

  await schema
    .createTable('uploads')
    .addColumn('id', 'text', primaryKey)
    .addColumn('position', 'bigint', unique)
    .addColumn('tag', 'text', unique)
    .addColumn('country', 'text', required)
    .addColumn('amount', 'integer', required)
    .addColumn('signature', 'text', required)
    .addColumn('client_thumbprint', 'text', required)
    .addColumn('signing_thumbprint', 'text', required)
    .addColumn('arrived_at', 'bigint', required)
    .addColumn('batch', 'bigint', (column) => column.references('batches.place'))
    .execute();

  await schema.createIndex('uploads_by_batch').on('uploads').column('batch').execute();

  await schema
    .createTable('diagnosis_keys')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('upload_id', 'text', partOf('uploads.id'))
    .addColumn('position', 'integer', required)
    .addColumn('sealed', bytes, required)
    .addUniqueConstraint('diagnosis_keys_in_order', ['upload_id', 'position'])
    .execute();

  await schema
    .createTable('fetches')
    .addColumn('batch', 'bigint', partOf('batches.place'))
    .addColumn('country', 'text', required)
    .addColumn('fetched_at', 'bigint', required)
    .addPrimaryKeyConstraint('fetches_key', ['batch', 'country'])
    .execute();

  await schema
    .createTable('subscriptions')
    .addColumn('country', 'text', required)
    .addColumn('id', 'text', required)
    .addColumn('url', 'text', required)
    .addColumn('announced', 'bigint', required)
    .addColumn('failures', 'integer', required)
    .addColumn('last_failure', 'text')
    .addColumn('due_at', 'bigint', required)
    .addPrimaryKeyConstraint('subscriptions_key', ['country', 'id'])
    .execute();

  await schema
    .createTable('allowances')
    .addColumn('country', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('used', 'integer', required)
    .addColumn('ends_at', 'bigint', required)
    .addPrimaryKeyConstraint('allowances_key', ['country', 'kind'])
    .execute();

  await schema
    .createTable('events')
    .addColumn('id', 'text', primaryKey)
    .addColumn('logged_at', 'bigint', required)
    .addColumn('country', 'text')
    .addColumn('action', 'text', required)
    .addColumn('status', 'integer')
    .addColumn('subject', 'text')
    .addColumn('count', 'integer', required)
    .execute();

  await schema.createIndex('events_by_time').on('events').column('logged_at').execute();
};
