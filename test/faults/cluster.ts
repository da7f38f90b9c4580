import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { befund, befundUp, certificateIn } from '../support/command.ts';
import { startPostgres } from '../support/postgres.ts';
import { asFlags, startProxy } from '../support/split.ts';
import { scratchFolder } from '../support/storage.ts';
import { startBalancer } from './balancer.ts';
import { watchUploads } from './upload-watch.ts';

const SCHEMES = { portal: 'http', public: 'http', partner: 'https', internal: 'https' };

/** The single process on SQLite. */
export async function startSingle() {
  const cluster = { processes: [], lines: [] };
  const all = await newService(cluster, { ports: ['portal', 'public', 'partner'] });

  // The first start makes the authority that the centre's settings need.
  await (await befundUp(all.storage)).kill('SIGTERM');
  await all.start(await centreSettings(cluster, all, all, all.public), 1);
  return connected(cluster, { centre: all, warnings: all, appUrl: all.public });
}

/** Two replicas of each service on a PostgreSQL server that the faults may restart. */
export async function startReplicated() {
  const postgres = await startPostgres();
  onTestFinished(postgres.stop);

  const cluster = { processes: [], lines: [], postgres };
  const services = {};
  const PORTS = {
    results: ['partner', 'internal'],
    verification: ['public', 'internal'],
    certificates: ['public', 'partner'],
    warnings: ['public'],
    centre: ['portal'],
  };

  for (const [name, ports] of Object.entries(PORTS)) {
    services[name] = await newService(cluster, { name, ports });
  }

  const { results, verification, certificates, warnings, centre } = services;
  const appUrl = await startProxy((name) => services[name].public);

  await results.start({});
  await verification.start(await admit(verification, [results]));
  await certificates.start(await admit(certificates, [results, verification]));
  await warnings.start(await admit(warnings, [verification]));
  await centre.start(await centreSettings(cluster, results, certificates, appUrl));

  return connected(cluster, { centre, warnings, appUrl });
}

function connected(cluster, { centre, warnings, appUrl }) {
  const foundingLinks = centre.replicas.flatMap(
    ({ printed }) => printed.out.match(/http\S+\/join#\w+/) ?? [],
  );

  return {
    ...cluster,
    endpoints: { portal: centre.portal, public: appUrl },
    foundingLink: foundingLinks.at(-1),
    warningsStorage: warnings.storage,
  };
}

/** A service's balancers, whose URLs stand under the names of its ports, and what starts it. */
async function newService(cluster, { name, ports }) {
  const database = cluster.postgres && `${cluster.postgres.url}/postgres`;
  const storage = { dataFolder: scratchFolder(), database };
  const service = { name, storage, replicas: [] };

  for (const port of ports) {
    const urlsOf = () => service.replicas.map(({ endpoints }) => endpoints[port]);
    const balancer = await startBalancer(SCHEMES[port], urlsOf);

    service[port] = balancer.url;
    cluster.lines.push(balancer);
  }

  async function addReplica(own, settings) {
    const start = () => befundUp(own, asFlags(settings), { serve: name && [name] });
    const replica = await start();

    replica.crashAndRecover = async () => {
      expect(await replica.kill('SIGKILL'), 'it had ended by itself').toBeNull();
      Object.assign(replica, await start());
    };
    service.replicas.push(replica);
    cluster.processes.push(replica);
  }

  return Object.assign(service, {
    async run(...args) {
      const { status, err } = await befund(args, { storage });
      expect(status, err).toBe(0);
    },

    async start(settings, count = 2) {
      await addReplica(storage, settings);

      while (service.replicas.length < count) {
        const dataFolder = scratchFolder();
        for (const path of ['keys', 'ca.pem']) {
          cpSync(join(storage.dataFolder, path), join(dataFolder, path), { recursive: true });
        }

        await addReplica({ dataFolder, database }, settings);
      }
    },
  });
}

async function admit(caller, providers) {
  const folder = join(caller.storage.dataFolder, 'keys', 'remote');
  for (const { run } of providers) await run('service', 'add', caller.name, '--out', folder);

  return Object.fromEntries(providers.map(({ name, internal }) => [`remote.${name}`, internal]));
}

async function centreSettings(cluster, results, certificates, appUrl) {
  const folder = scratchFolder();
  await results.run('partner', 'add', 'Testzentrum Nord', '--out', folder);

  cluster.uploads = await watchUploads(results.partner, certificateIn(folder));
  cluster.lines.push(cluster.uploads);

  return {
    'centre.appUrl': appUrl,
    'centre.resultServerUrl': cluster.uploads.url,
    'centre.resultServerOperator': 'Landesamt',
    'centre.resultServerCert': join(folder, 'cert.pem'),
    'centre.resultServerKey': join(folder, 'key.pem'),
    'centre.resultServerCa': cluster.uploads.ca,
    'centre.certificateServerUrl': certificates.partner,
    'centre.certificateServerCa': join(certificates.storage.dataFolder, 'ca.pem'),
  };
}
