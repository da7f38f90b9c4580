import { startPostgres } from './postgres.ts';

/** Starts one PostgreSQL server for the whole run. Each test makes its own database in it. */
export default async function setup(project) {
  const { url, stop } = await startPostgres();
  project.provide('postgres', url);

  return stop;
}
