import type {
  FastifySchemaCompiler,
  FastifySerializerCompiler,
  FastifyServerOptions,
} from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';

/** Zod turns a route's schemas into code. That waits for their first use, so a start stays quick. */
const checkRequests: FastifySchemaCompiler<z.ZodType> = (route) => {
  let check: ReturnType<typeof validatorCompiler> | undefined;

  return (data) => {
    check ??= validatorCompiler({ ...route, schema: z.compile(route.schema) });
    return check(data);
  };
};

/** An answer holds only what its schema names. One that does not fit it is our fault: a 500. */
const writeAnswers: FastifySerializerCompiler<z.ZodType> = ({ schema }) => {
  let compiled: z.ZodType | undefined;

  return (data) => {
    compiled ??= z.compile(schema);

    // Zod's own words could quote the answer, and they would be logged.
    const { success, data: answer } = compiled.safeParse(data);
    if (!success) throw new Error('The answer does not fit its schema.');

    return JSON.stringify(answer);
  };
};

/** Given at its creation, these keep Fastify from loading its own. Its types know only those. */
export const ZOD_SCHEMAS = {
  compilersFactory: { buildValidator: () => checkRequests, buildSerializer: () => writeAnswers },
} as unknown as FastifyServerOptions['schemaController'];
