import { forkOf, importsIn } from './imports.ts';

const BELOW = {
  locales: [],
  protocol: ['locales'],
  platform: ['protocol', 'locales'],
  client: ['protocol'],
  services: ['platform', 'client', 'protocol', 'locales'],
  installation: ['services', 'platform', 'client', 'protocol', 'locales'],
  cli: ['installation', 'services', 'platform', 'client', 'protocol', 'locales'],
};

const WEB_BELOW = {
  ui: [],
  staff: ['ui'],
  app: ['ui'],
  portal: ['staff', 'ui'],
  hotline: ['staff', 'ui'],
};

const BACK_ENDS = { portal: 'centre', hotline: 'hotline' };

/** The folders in these do not know each other. */
const APART = /^src\/services$|-features$/;

const QUERIED_TABLE = /(?:selectFrom|insertInto|updateTable|deleteFrom|Join)\(\s*'(\w+)/g;

/** Every breach of the architecture in these sources, in words. */
export function breachesIn(sources) {
  const imports = importsIn(sources);
  const said = (what) => (found) => `${what}: ${found.from} imports ${found.to}`;

  return [
    ...imports.filter((found) => !pointsDown(found)).map(said('higher floor')),
    ...imports.filter(reachesSideways).map(said('sideways')),
    ...imports.filter(climbsOut).map(said('needs its # name')),
    ...cyclesIn(imports),
    ...queriesOfHigherTables(sources),
  ];
}

function pointsDown(found) {
  const { parent, importer, imported } = forkOf(found);

  if (parent === '') return found.from.startsWith('web/') && isForBrowsers(found);
  if (parent === 'src') return importer === imported || BELOW[importer].includes(imported);
  if (parent === 'web') return imported === '.' || WEB_BELOW[importer].includes(imported);

  return floorOf(importer) >= floorOf(imported);
}

/** What has no number stands on top of the numbered floors beside it. */
function floorOf(folder) {
  return Number(/^(\d+)-/.exec(folder)?.[1] ?? Number.POSITIVE_INFINITY);
}

function isForBrowsers({ from, to, isType }) {
  const backEnd = BACK_ENDS[from.split('/')[1]];

  if (to === `src/services/${backEnd}/api.ts`) return isType;
  return /^src\/(protocol\/|locales\/|client\/browser\.ts$)/.test(to);
}

function reachesSideways(found) {
  const { parent, importer, imported } = forkOf(found);

  return APART.test(parent) && importer !== imported && ![importer, imported].includes('.');
}

function climbsOut(found) {
  const { parent, imported } = forkOf(found);

  return found.written.startsWith('.') && ['', 'src', 'web'].includes(parent) && imported !== '.';
}

/** Among the folders in each folder, at any depth. Its loose files count as one more. */
function cyclesIn(imports) {
  const edges = new Map();

  for (const { parent, importer, imported } of imports.map(forkOf)) {
    const [from, to] = [importer, imported].map((name) => `${parent}/${name}`);

    if (from !== to) edges.set(from, (edges.get(from) ?? new Set()).add(to));
  }

  const reachedFrom = (start) => {
    const reached = new Set(edges.get(start));
    for (const folder of reached) for (const next of edges.get(folder) ?? []) reached.add(next);

    return reached;
  };

  const circles = [...edges.keys()].map((folder) =>
    [...reachedFrom(folder)].filter((other) => reachedFrom(other).has(folder)).sort(),
  );

  return [
    ...new Set(circles.filter(({ length }) => length > 0).map((all) => `cycle: ${all.join(' ')}`)),
  ];
}

/** A query names its table without an import, so it could climb unseen. */
function queriesOfHigherTables(sources) {
  const files = Object.entries(sources).filter(([path]) => path.startsWith('src/services/centre/'));
  const floorOfFile = (path) => floorOf(path.split('/')[3]);

  const owners = new Map(
    files.flatMap(([path, text]) =>
      [...text.matchAll(/^export interface \w+Tables\b.*?^}/gms)].flatMap(([tables]) =>
        [...tables.matchAll(/^ {2}(\w+):/gm)].map(([, table]) => [table, floorOfFile(path)]),
      ),
    ),
  );

  return files.flatMap(([path, text]) =>
    [...text.matchAll(QUERIED_TABLE)]
      .filter(([, table]) => owners.get(table) > floorOfFile(path))
      .map(([, table]) => `higher floor: ${path} queries ${table}`),
  );
}
