import { Secret, TOTP } from 'otpauth';
import { z } from 'zod';

/** Authenticator apps show their six digits in two groups. */
export const givenCode = z
  .string()
  .max(16, { error: 'must be the six digits of the authenticator app' })
  .overwrite((code) => code.replace(/\s/g, ''));

export function newCodeSecret(): string {
  return new Secret({ size: 20 }).base32;
}

export const authenticator = z.object({
  codeSecret: z.string(),
  authenticatorUrl: z.string().describe('What an authenticator app scans.'),
});

export function authenticatorFor(
  secret: string,
  label: string,
  issuer = 'Befund',
): z.output<typeof authenticator> {
  return { codeSecret: secret, authenticatorUrl: new TOTP({ issuer, label, secret }).toString() };
}

/** The time step that a code belongs to, if it is right for now or the step before or after. */
export function stepOfCode(secret: string, code: string, now: Date): number | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;

  const generator = new TOTP({ secret });
  const timestamp = now.getTime();
  const offset = generator.validate({ token: code, timestamp, window: 1 });

  return offset === null ? undefined : generator.counter({ timestamp }) + offset;
}
