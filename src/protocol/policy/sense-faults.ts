import type { Fault, Path } from './shape-faults.ts';
import { type Condition, listOf, type OneOrMore, type Policy } from './types.ts';

const NESTING = ['is', 'any', 'not', 'earlier', 'holds', 'newestOf', 'replacedBy'] as const;
const CODE_TESTS = ['product', 'testType', 'testResult'] as const;
const OUTCOMES = ['admission', 'vaccination', 'notices'] as const;

/** How far conditions may nest, counted through the terms that they name. */
const MAX_DEPTH = 64;

interface Placed {
  path: Path;
  condition: Condition;
  depth: number;
}

/** What is wrong with a policy whose shape is right. */
export function senseFaultsOf(policy: Policy): Fault[] {
  const unknown = conditionsIn(policy).flatMap((placed) => unknownNames(policy, placed));

  return [...unknown, ...circularTerms(policy), ...deadOutcomes(policy)];
}

function conditionsIn(policy: Policy): Placed[] {
  const guarded = [...OUTCOMES, 'blocking', 'renewal'] as const;

  return [
    ...Object.entries(policy.terms).flatMap(([name, term]) => unfold(term, ['terms', name])),
    ...unfold(policy.mostRelevant, ['mostRelevant']),
    ...unfold(policy.switch?.tests, ['switch', 'tests']),
    ...guarded.flatMap((section) =>
      (policy[section] ?? []).flatMap(({ when }, row) => unfold(when, [section, row, 'when'])),
    ),
    ...(policy.renewal ?? []).flatMap(({ accompanying = [] }, row) =>
      accompanying.flatMap(({ of }, step) =>
        unfold(of, ['renewal', row, 'accompanying', step, 'of']),
      ),
    ),
  ];
}

/** The given conditions, and all that are written within them. */
function unfold(given: OneOrMore<Condition> | undefined, path: Path, depth = 1): Placed[] {
  if (given === undefined) return [];
  if (Array.isArray(given)) return given.flatMap((item, at) => unfold(item, [...path, at], depth));

  const within =
    typeof given === 'string'
      ? []
      : NESTING.flatMap((test) => unfold(given[test], [...path, test], depth + 1));

  return [{ path, condition: given, depth }, ...within];
}

function unknownNames({ terms, codes }: Policy, { path, condition }: Placed): Fault[] {
  if (typeof condition === 'string') {
    return Object.hasOwn(terms, condition)
      ? []
      : [{ path, message: `"${condition}" is not in terms` }];
  }

  return CODE_TESTS.flatMap((test) =>
    listOf(condition[test])
      .filter((name) => !Object.hasOwn(codes, name))
      .map((name) => ({ path: [...path, test], message: `"${name}" is not a list in codes` })),
  );
}

function circularTerms({ terms }: Policy): Fault[] {
  const depths = new Map<string, number>();
  const faults: Fault[] = [];

  function depthOf(name: string, trail: string[]): number {
    const known = depths.get(name);
    if (known !== undefined || !Object.hasOwn(terms, name)) return known ?? 0;

    if (trail.includes(name)) {
      const circle = [...trail.slice(trail.indexOf(name)), name].join(' → ');
      faults.push({ path: ['terms', name], message: `depends on itself: ${circle}` });
      return 0;
    }

    const deepest = unfold(terms[name], []).reduce((most, { condition, depth }) => {
      const below = typeof condition === 'string' ? depthOf(condition, [...trail, name]) : 0;
      return Math.max(most, depth + below);
    }, 0);

    depths.set(name, deepest);
    return deepest;
  }

  const tooDeep = Object.keys(terms).filter((name) => depthOf(name, []) > MAX_DEPTH);
  const message = `nests more than ${MAX_DEPTH} conditions deep`;

  return [...faults, ...tooDeep.map((name) => ({ path: ['terms', name], message }))];
}

function deadOutcomes(policy: Policy): Fault[] {
  return OUTCOMES.flatMap((section) =>
    (policy[section] ?? []).flatMap(({ id }, row, rows): Fault[] => {
      const before = rows.slice(0, row);

      if (before.some((other) => other.id === id)) {
        return [{ path: [section, row, 'id'], message: `"${id}" is used twice` }];
      }

      return before.some(({ when }) => when === undefined)
        ? [{ path: [section, row], message: 'is never reached: an entry before it has no "when"' }]
        : [];
    }),
  );
}
