import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const BELOW = {
  protocol: [],
  platform: ['protocol'],
  client: ['protocol'],
  services: ['platform', 'client', 'protocol'],
  cli: ['services', 'platform', 'client', 'protocol'],
};

const BACK_ENDS = { portal: 'centre', hotline: 'hotline' };

/** The hotline's page calls, looks and signs in as the portal does. */
const SHARED_WITH_HOTLINE = ['api', 'frame', 'session'];

const IMPORT = /^(?:import|export)( type)?\b[^;]*?'(\.[^']+)';|\bimport\('(\.[^']+)'\)/gm;

function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /(?<!\.test)\.tsx?$/.test(name),
  );

  return files.flatMap((name) => {
    const file = join(folder, name);

    return [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, type, path, lazy]) => ({
      from: file.split(sep),
      to: join(dirname(file), path ?? lazy).split(sep),
      isType: type !== undefined,
    }));
  });
}

function isAllowed({ from, to, isType }) {
  const [[root, layer, service], [toRoot, toLayer, toService]] = [from, to];

  if (root === 'src') {
    if (toRoot !== 'src') return false;
    if (layer === toLayer) return layer !== 'services' || service === toService;

    return BELOW[layer].includes(toLayer);
  }

  if (toRoot === 'web') {
    const isStaffPart = toLayer === 'portal' && SHARED_WITH_HOTLINE.includes(toService);

    return (
      [layer, 'ui', 'build.config.ts'].includes(toLayer) || (layer === 'hotline' && isStaffPart)
    );
  }

  if (toLayer === 'services') {
    return isType && BACK_ENDS[layer] === toService && to.at(-1) === 'api.ts';
  }

  return toLayer === 'protocol' || (toLayer === 'client' && to.at(-1) === 'browser.ts');
}

test('imports point down, and no service imports another', () => {
  const imports = ['src', 'web'].flatMap(importsIn);
  const breaches = imports.filter((found) => !isAllowed(found));

  expect(imports.length).toBeGreaterThan(500);
  expect(breaches.map(({ from, to }) => `${from.join('/')} imports ${to.join('/')}`)).toEqual([]);
});

test.each([
  ['src/services/centre/a.ts', 'src/services/results/index.ts'],
  ['src/platform/a.ts', 'src/services/results/index.ts'],
  ['src/protocol/a.ts', 'src/platform/clock.ts'],
  ['web/app/a.ts', 'web/portal/api/call.ts'],
  ['web/hotline/a.ts', 'web/portal/tests/useTests.ts'],
  ['web/portal/a.ts', 'web/hotline/api.ts'],
  ['web/portal/a.ts', 'src/services/centre/api.ts'],
])('%s may not import values from %s', (from, to) => {
  expect(isAllowed({ from: from.split('/'), to: to.split('/'), isType: false })).toBe(false);
});
