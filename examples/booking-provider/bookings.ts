import { z } from 'zod';
import type { Signer } from './signer.ts';
import type { ValidationService } from './validation-service.ts';

/** As in a passport's machine-readable zone, which is how certificates spell names. */
const standardName = z
  .string()
  .trim()
  .regex(/^[A-Za-z< -]{1,80}$/)
  .transform((name) => name.toUpperCase().replace(/[ -]+/g, '<'));

export const journey = z.object({
  familyName: standardName,
  givenName: standardName,
  birthDate: z.iso.date(),
  country: z.string().regex(/^[A-Z]{2}$/),
});

export interface Booking extends z.output<typeof journey> {
  /** Random, because it is all that the validation service knows of the booking. */
  id: string;
  result?: string;
}

export interface Provider {
  url(): string;
  signer: Signer;
  service: ValidationService;

  /** A real provider keeps these in its database. */
  bookings: Map<string, Booking>;
}

/** The text of the QR code. Its token lets the wallet ask for this booking's conditions. */
export async function ticketCodeOf({ url, signer }: Provider, { id }: Booking): Promise<string> {
  return JSON.stringify({
    protocol: 'DCCVALIDATION',
    protocolVersion: '1.0.0',
    serviceIdentity: `${url()}/identity`,
    privacyUrl: `${url()}/privacy`,
    token: await signer.sign({ sub: id, aud: `${url()}/token` }, '1 hour'),
    consent: 'We check your certificate before you travel.',
    subject: `NB-${id.slice(0, 8).toUpperCase()}`,
    serviceProvider: 'Nordbahn',
  });
}

/** What the certificate must be like. This railway's trains all leave now and take six hours. */
export function conditionsOf({ familyName, givenName, birthDate, country }: Booking): object {
  const departure = new Date();
  const arrival = new Date(departure.getTime() + 6 * 60 * 60 * 1000);

  return {
    lang: 'en-en',
    fnt: familyName,
    gnt: givenName,
    dob: birthDate,
    type: ['v', 'r', 't'],
    cod: 'DE',
    rod: '',
    coa: country,
    roa: '',
    category: ['Standard'],
    validationClock: departure.toISOString(),
    validFrom: departure.toISOString(),
    validTo: arrival.toISOString(),
  };
}
