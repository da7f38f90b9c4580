import type * as z from 'zod/mini';

export type Path = (string | number)[];

export interface Fault {
  path: Path;
  message: string;
}

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  string: 'text',
  int: 'a whole number',
  number: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Puts the schema's findings into an operator's words. They must carry their input. */
export function faultsOf(issues: Issue[], parent: Path = []): Fault[] {
  return issues.flatMap((issue): Fault[] => {
    const path = [...parent, ...issue.path.filter((step) => typeof step !== 'symbol')];

    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ path: [...path, key], message: 'is not a known field' }));
    }

    if (issue.input === undefined && issue.code !== 'custom') {
      return [{ path, message: 'is missing' }];
    }

    if (issue.code !== 'invalid_union') return [{ path, message: describe(issue) }];

    // Of a field's forms, the one of the same kind as the value is the one that was meant.
    const meant = issue.errors.findLast((form) => expectedKinds(form).length === 0);
    if (meant) return faultsOf(meant, path);

    return [{ path, message: `must be ${issue.errors.flatMap(expectedKinds).join(' or ')}` }];
  });
}

/** What a form wanted instead, if the value is of another kind altogether. */
function expectedKinds([issue]: Issue[]): string[] {
  if (!issue || issue.path.length > 0) return [];
  if (issue.code === 'invalid_type') return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code !== 'invalid_union') return [];

  const kinds = issue.errors.map(expectedKinds);
  return kinds.some((found) => found.length === 0) ? [] : kinds.flat();
}

function describe(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
    case 'too_small':
      return issue.origin === 'string' || issue.origin === 'array'
        ? 'must not be empty'
        : `must be at least ${issue.minimum}`;
    case 'too_big':
      if (issue.origin === 'string') return `must have at most ${issue.maximum} characters`;
      if (issue.origin === 'array') return `must have at most ${issue.maximum} entries`;
      return `must be at most ${issue.maximum}`;
    default:
      return issue.message;
  }
}
