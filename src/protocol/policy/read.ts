import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { policySchema } from './schema.ts';
import { senseFaultsOf } from './sense-faults.ts';
import { type Fault, faultsOf, type Path } from './shape-faults.ts';
import { type Policy, PolicyError } from './types.ts';

/** The shipped profiles have under 15,000. */
const MAX_CHARACTERS = 256 * 1024;
const MAX_NESTING = 24;
const MAX_FAULTS_NAMED = 20;

const LENIENCY = { allowTrailingComma: true };

/**
 * Reads a policy: JSON, in which comments and trailing commas are allowed.
 *
 * @throws {PolicyError} naming each fault with its line.
 * @example
 * const policy = readPolicy(await readFile('policy.json', 'utf8'));
 */
export function readPolicy(source: string): Policy {
  if (source.length > MAX_CHARACTERS) {
    throw new PolicyError([`A policy has at most ${MAX_CHARACTERS} characters.`]);
  }

  const text = source.replace(/^\uFEFF/, '');
  if (text.trim() === '') throw new PolicyError(['The policy is empty.']);
  checkSyntax(text);

  const tree = parseTree(text, [], LENIENCY);
  const parsed = policySchema.safeParse(tree && getNodeValue(tree), { reportInput: true });
  const faults = parsed.success ? senseFaultsOf(parsed.data) : faultsOf(parsed.error.issues);
  if (parsed.success && faults.length === 0) return parsed.data;

  const named = faults.slice(0, MAX_FAULTS_NAMED).map((fault) => place(fault, text, tree));
  throw new PolicyError([...new Set(named)]);
}

/** Stops at the first fault, which also keeps the parser from descending without end. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];

  function refuse(offset: number, message: string): never {
    throw new PolicyError([`Line ${lineAt(text, offset)}: ${message}.`]);
  }

  function begin(offset: number): void {
    if (open.push(new Set()) > MAX_NESTING) refuse(offset, `nested more than ${MAX_NESTING} deep`);
  }

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),

      onObjectProperty(name, offset) {
        if (name === '__proto__') refuse(offset, `"${name}" cannot be used as a name`);
        if (open.at(-1)?.has(name)) refuse(offset, `"${name}" is given twice`);
        open.at(-1)?.add(name);
      },

      onError(code, offset) {
        const words = printParseErrorCode(code).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
        refuse(offset, `this is not JSON (${words.toLowerCase()})`);
      },
    },
    LENIENCY,
  );
}

function place({ path, message }: Fault, text: string, tree: Node | undefined): string {
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  const line = lineAt(text, tree ? offsetOf(tree, path) : 0);

  return `Line ${line}, ${name.slice(1) || 'the policy'}: ${message}.`;
}

/** What is missing has no place of its own, so its parent's stands in. */
function offsetOf(tree: Node, path: Path): number {
  return findNodeAtLocation(tree, path)?.offset ?? offsetOf(tree, path.slice(0, -1));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
