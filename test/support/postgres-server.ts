import { startPostgres } from './postgres.ts';

/** No test crashes this server or fills it. Those that do start their own. */
const THROW_AWAY = ['fsync=off', 'full_page_writes=off', 'autovacuum=off', 'max_connections=450'];

/** Starts one PostgreSQL server for the whole run. Each test makes its own database in it. */
export default async function setup(project) {
  const { url, stop } = await startPostgres(THROW_AWAY, { signIn: 'md5' });
  project.provide('postgres', url);

  return stop;
}
