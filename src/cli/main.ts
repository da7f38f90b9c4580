#!/usr/bin/env node
import { BefundError } from '#protocol/lib/errors.ts';
import { createProgram } from './program.ts';

try {
  await (await createProgram(process.argv[2])).parseAsync();
} catch (error) {
  // Anything else is our own fault, and its stack helps to find it.
  console.error(error instanceof BefundError ? error.message : error);
  process.exitCode = 1;
}
