import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { configureStart } from '#installation/configuration/configuration.ts';
import { SERVICE_NAMES } from '#installation/configuration/settings.ts';
import { migrationsOf, openBare } from '#installation/recovery/databases.ts';
import { migrate } from '#platform/database/migrations.ts';
import { memoryFolder } from './memory-folder.ts';
import { newStorage, query, scratchFolder } from './storage.ts';

/** Validation is off by default, and then has no database. */
const SERVICES = SERVICE_NAMES.filter((service) => service !== 'validation');

/** By PostgreSQL server. Each worker makes its own, from today's migrations. */
const templates = new Map();

/**
 * Storage that a network starts on quickly. A PostgreSQL database has its tables and nothing else:
 * keys, certificates and signed files are still made by each start, so no two networks share any.
 */
export async function quickStorage() {
  const server = inject('postgres');
  const parent = memoryFolder();

  if (!server) return newStorage({ parent });
  if (!templates.has(server)) templates.set(server, templateIn(server));

  return newStorage({ template: await templates.get(server), parent });
}

async function templateIn(server) {
  const name = `template_${randomUUID().replaceAll('-', '')}`;
  await query(`${server}/postgres`, `create database ${name}`);

  const own = { database: `${server}/${name}` };
  const configuration = configureStart({ data: scratchFolder() }, own, {});

  for (const service of SERVICES) {
    const db = await openBare(configuration, service, { create: true });

    await migrate(db, migrationsOf(service)).finally(db.close);
  }

  return name;
}
