import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { befundUp, certificateIn } from '../support/command.ts';
import { startPostgres } from '../support/postgres.ts';
import { admit, asFlags, commandsOn, startProxy } from '../support/split.ts';
import { replicaFolder, scratchFolder } from '../support/storage.ts';
import { startBalancer } from './balancer.ts';
import { watchUploads } from './upload-watch.ts';

const PLAIN_PORTS = ['portal', 'public'];
const MANY_TELE_TANS = {
  'hotline.teleTansPerHour': 10_000,
  'verification.teleTansPerHour': 10_000,
};

/** The single process on SQLite. */
export async function startSingle() {
  const cluster = { processes: [], lines: [] };
  const all = await newService(cluster, { ports: ['portal', 'public', 'partner', 'gateway'] });

  // The first start makes the authority that the centre's settings need.
  await (await befundUp(all.storage)).kill('SIGTERM');
  await all.start(await centreSettings(cluster, all, all, all.public), 1);
  return connected(cluster, { centre: all, warnings: all, hotline: all, gateway: all }, all.public);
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
    hotline: ['portal'],
    gateway: ['gateway'],
  };

  for (const [name, ports] of Object.entries(PORTS)) {
    services[name] = await newService(cluster, { name, ports });
  }

  const { results, verification, certificates, warnings, centre, hotline, gateway } = services;
  const appUrl = await startProxy((name) => services[name].public);

  await results.start({});
  await verification.start(await admit(verification, [results]));
  await certificates.start(await admit(certificates, [results, verification]));
  await warnings.start(await admit(warnings, [verification]));
  await centre.start(await centreSettings(cluster, results, certificates, appUrl));
  await hotline.start(await admit(hotline, [verification]));
  await gateway.start({});

  return connected(cluster, services, appUrl);
}

function connected(cluster, { centre, warnings, hotline, gateway }, appUrl) {
  return {
    ...cluster,
    hotline,
    gateway,
    endpoints: { portal: centre.portal, public: appUrl },
    printed: centre.replicas.map(({ printed }) => printed.out).join(''),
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
    const balancer = await startBalancer(PLAIN_PORTS.includes(port) ? 'http' : 'https', urlsOf);

    service[port] = balancer.url;
    cluster.lines.push(balancer);
  }

  async function addReplica(own, settings) {
    const flags = asFlags({ ...MANY_TELE_TANS, ...settings });
    const start = () => befundUp(own, flags, { serve: name && [name] });
    const replica = await start();

    replica.crashAndRecover = async () => {
      expect(await replica.kill('SIGKILL'), 'it had ended by itself').toBeNull();
      Object.assign(replica, await start());
    };
    service.replicas.push(replica);
    cluster.processes.push(replica);
  }

  return Object.assign(service, {
    run: commandsOn(storage),

    async start(settings, count = 2) {
      await addReplica(storage, settings);

      while (service.replicas.length < count) {
        await addReplica({ dataFolder: replicaFolder(storage), database }, settings);
      }
    },
  });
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
