import { HttpError } from '#platform/http/errors.ts';
import { createTestLink } from '#protocol/links/create.ts';
import { lackingForLink } from '#protocol/people/names.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import { type Centre, placeOf } from '../../0-ground/context.ts';
import type { Person } from '../../0-ground/person.ts';
import type { TestRow } from './access.ts';
import type { Consent, StoredLink } from './tables.ts';

/** What a link is made from. */
export interface LinkFacts {
  kind: RapidTestKind;
  person: Person;
  consent: Pick<Consent, 'app' | 'certificate'>;
}

/** Gives nothing for a person who goes without the app. */
export function makeLink(
  { settings, urls }: Centre,
  { kind, person, consent, testedAt }: LinkFacts & { testedAt: Date },
): StoredLink | undefined {
  if (consent.app === 'none') return undefined;
  if (consent.app === 'personal') requireFitForLink(person);

  const { text, id } = createTestLink({
    kind,
    appUrl: settings.originalLinks ? undefined : (settings.appUrl ?? urls().public),
    person: consent.app === 'personal' ? person : null,
    certificate: consent.certificate,
    testedAt,
  });

  return { text, id, isMailed: false };
}

function requireFitForLink(person: Person): void {
  const fields = lackingForLink(person).map((field) => `person.${field}`);
  if (fields.length === 0) return;

  const message =
    'A personal link needs both names and a whole birth date. An anonymous one does not.';
  throw new HttpError(400, 'unfit-for-link', message, fields);
}

/** Whether a link that was made from the one is also true of the other. */
export function giveSameLink(one: LinkFacts, other: LinkFacts): boolean {
  const stated = ({ kind, person, consent }: LinkFacts): string => {
    const named = consent.app === 'personal' && [
      person.givenName,
      person.familyName,
      person.birthDate,
    ];

    return JSON.stringify([kind, consent.app, consent.certificate, named]);
  };

  return stated(one) === stated(other);
}

export function sealLink({ keyring }: Centre, testId: string, link?: StoredLink): TestRow['link'] {
  return link ? keyring.sealJson(placeOf('tests', testId, 'link'), link) : null;
}

export function linkOf({ keyring }: Centre, test: Pick<TestRow, 'id' | 'link'>): StoredLink | null {
  return test.link && keyring.openJson(placeOf('tests', test.id, 'link'), test.link);
}
