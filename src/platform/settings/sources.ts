import { dirname, resolve } from 'node:path';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { SetupError } from '../base/errors.ts';
import { readTextFile } from '../base/files.ts';
import type { Setting } from './catalogue.ts';

export interface Given {
  value: unknown;

  /** Where it came from, in words for an error message. */
  source: string;
}

/** The values from one place, by setting name. */
export type Layer = Map<string, Given>;

/** An empty variable counts as not set, as it does in most deployment tools. */
export function fromEnvironment(catalogue: Setting[], env: NodeJS.ProcessEnv): Layer {
  const layer: Layer = new Map();

  for (const setting of catalogue) {
    const value = env[setting.variable];
    if (value) layer.set(setting.name, given(setting, value, setting.variable, '.'));
  }

  return layer;
}

/** `folder` is where relative paths start. */
export function fromValues(
  catalogue: Setting[],
  values: [name: string, value: unknown][],
  source: string,
  folder = '.',
): Layer {
  const layer: Layer = new Map();

  for (const [name, value] of values) {
    const setting = catalogue.find((candidate) => candidate.name === name);
    if (!setting) throw unknownSetting(catalogue, name, source);

    if (value !== undefined && value !== null) {
      layer.set(name, given(setting, value, source, folder));
    }
  }

  return layer;
}

/** Reads JSON, in which comments and trailing commas are allowed. */
export function fromFile(catalogue: Setting[], path: string): Layer {
  const content = readTextFile(path, 'the settings file');
  const errors: ParseError[] = [];
  const tree: unknown = parse(content, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });

  if (errors[0]) {
    const line = content.slice(0, errors[0].offset).split('\n').length;
    const fault = printParseErrorCode(errors[0].error);

    throw new SetupError('settings', `${path}, line ${line}, is not JSON (${fault}).`);
  }

  if (tree === undefined) return new Map();
  if (!isGroup(tree)) throw new SetupError('settings', `${path} must hold a JSON object.`);

  return fromValues(catalogue, flatten(tree), path, dirname(path));
}

/** The settings of a tree by their dotted names. */
export function flatten(tree: object): [string, unknown][] {
  return Object.entries(tree).flatMap(([key, value]): [string, unknown][] =>
    isGroup(value)
      ? Object.entries(value).map(([inner, leaf]) => [`${key}.${inner}`, leaf])
      : [[key, value]],
  );
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function given(setting: Setting, value: unknown, source: string, folder: string): Given {
  const isPath = setting.isFile && typeof value === 'string';

  return { value: isPath ? resolve(folder, value) : value, source };
}

function unknownSetting(catalogue: Setting[], name: string, source: string): SetupError {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
  const near = catalogue.find((setting) => letters(setting.name).endsWith(letters(name)));
  const hint = near ? `Did you mean "${near.name}"?` : '"befund settings" lists them all.';

  return new SetupError('settings', `There is no setting "${name}" (from ${source}). ${hint}`);
}
