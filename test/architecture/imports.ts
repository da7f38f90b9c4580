import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const IMPORT =
  /^(?:import|export)( type)?\b[^;=]*?'([.#][^']+)'(?: with [^;]+)?;|(?:\bimport\(|^declare module )'([.#][^']+)'/gm;

const NAMES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).imports).map((pair) =>
  pair.map((pattern) => posix.normalize(pattern.slice(0, pattern.indexOf('*')))),
);

/** The text of each source file in these folders, by its path. */
export function sourcesIn(...folders) {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
      .map((name) => posix.join(folder, ...name.split(sep))),
  );

  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'utf8')]));
}

/** Every import of a file of ours: of values or types, lazy, or as an addition to its types. */
export function importsIn(sources) {
  return Object.entries(sources).flatMap(([from, text]) =>
    [...text.matchAll(IMPORT)].map(([, type, eager, other]) => {
      const written = eager ?? other;

      return { from, to: resolve(from, written), written, isType: type !== undefined };
    }),
  );
}

function resolve(from, written) {
  if (written.startsWith('.')) return posix.join(posix.dirname(from), written);

  const [name, folder] = NAMES.find(([start]) => written.startsWith(start));
  return written.replace(name, folder);
}

/** The deepest folder that holds both files, and which of its folders each is in. `.` is itself. */
export function forkOf({ from, to }) {
  const [one, other] = [from, to].map((path) => path.split('/').slice(0, -1));
  const depth = one.findIndex((name, index) => name !== other[index]);
  const shared = depth < 0 ? one.length : depth;

  return {
    parent: one.slice(0, shared).join('/'),
    importer: one[shared] ?? '.',
    imported: other[shared] ?? '.',
  };
}
