import fc from 'fast-check';

const AWKWARD_TEXT = [
  '',
  ' ',
  'a\u0000b',
  '\ud800',
  '__proto__',
  'constructor',
  '%',
  "'--",
  '\u202e😀',
  '0000-00-00',
  '0000-01-01',
  '9999-12-31',
  '9999-12-31T23:59:59Z',
  '0000-01-01T00:00:00Z',
  'x'.repeat(3000),
];

const AWKWARD_NUMBERS = [0, -1, 0.5, 2 ** 31, 2 ** 53 - 1, -(2 ** 53 - 1), 1e300];
const awkward = fc.constantFrom(...AWKWARD_TEXT, ...AWKWARD_NUMBERS, null, true, [], {}, [[]]);

/**
 * Requests for one operation of an OpenAPI document. Most values follow their schema, so that they
 * get past validation. `known(name)` gives values that exist on the server, such as a site's id.
 */
export function requestsFor(document, { parameters = [], requestBody }, known) {
  const values = (schema, name, depth = 0) =>
    fc.oneof(
      { weight: 30, arbitrary: depth > 8 ? awkward : fitting(schema, name, depth + 1) },
      { weight: 1, arbitrary: awkward },
    );

  function fitting(schema, name, depth) {
    const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    const type = [schema.type].flat()[0];

    if (schema.$ref) {
      return values(document.components.schemas[schema.$ref.split('/').at(-1)], name, depth);
    }
    if ('const' in schema) return fc.constant(schema.const);
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (choices) return fc.oneof(...choices.map((choice) => values(choice, name, depth)));
    if (type === 'object') return recordOf(schema.properties ?? {}, schema.required, depth);
    if (type === 'array') return listOf(schema, values(schema.items ?? {}, name, depth));

    const plain = plainValues(type, schema);
    const real = known(name);

    return real ? fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...real) }, plain) : plain;
  }

  function recordOf(properties, requiredKeys = [], depth = 0) {
    const entries = Object.entries(properties).map(([key, of]) => [key, values(of, key, depth)]);

    return fc.record(Object.fromEntries(entries), { requiredKeys, noNullPrototype: true });
  }

  function parametersIn(place) {
    const own = parameters.filter((parameter) => parameter.in === place);

    return recordOf(
      Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
      own.filter(({ required }) => required).map(({ name }) => name),
    );
  }

  const bodies = Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) =>
    fc.record({
      type: fc.constant(type),
      bytes: fc.oneof(
        { weight: type.includes('json') ? 15 : 0, arbitrary: values(schema).map(JSON.stringify) },
        fc.uint8Array({ maxLength: 300 }),
      ),
    }),
  );

  return fc.record({
    path: parametersIn('path'),
    query: parametersIn('query'),
    headers: parametersIn('header'),
    body: bodies.length > 0 ? fc.oneof(...bodies) : fc.constant(undefined),
  });
}

function listOf({ minItems = 0, maxItems = 3 }, item) {
  return fc.array(item, { minLength: minItems, maxLength: Math.min(maxItems, minItems + 3) });
}

function plainValues(type, schema) {
  if (type === 'boolean') return fc.boolean();
  if (type === 'null') return fc.constant(null);
  if (type === 'integer' || type === 'number') return numbersOf(schema);

  return type === 'string' ? textsOf(schema) : fc.jsonValue({ maxDepth: 2 });
}

function numbersOf({ minimum = -(2 ** 53 - 1), maximum = 2 ** 53 - 1 }) {
  const within = (number) => Math.min(maximum, Math.max(minimum, number));

  return fc.oneof(fc.constantFrom(minimum, maximum), fc.nat(10).map(within), fc.nat().map(within));
}

function textsOf({ format, pattern, minLength = 0, maxLength = 40 }) {
  const instants = fc.date({ noInvalidDate: true, min: new Date('1900'), max: new Date('2100') });
  const isoText = instants.map((date) => date.toISOString());

  const BY_FORMAT = {
    date: isoText.map((text) => text.slice(0, 10)),
    'date-time': isoText,
    email: fc.emailAddress(),
    uuid: fc.uuid({ version: 4 }),
    uri: fc.constant('https://provider.invalid/'),
  };
  if (format in BY_FORMAT) return BY_FORMAT[format];

  // The generator knows no lookaround and no Unicode classes.
  if (pattern && !/\(\?[=!<]|\\p/i.test(pattern)) return fc.stringMatching(new RegExp(pattern));

  return fc.oneof(
    {
      weight: 5,
      arbitrary: fc.string({ minLength, maxLength: Math.min(maxLength, minLength + 40) }),
    },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 8 }),
    fc.constantFrom(...AWKWARD_TEXT),
  );
}
