import { recall, remember } from '#ui/preferences.ts';
import type { AnswerOf, BodyOf } from '../../0-ground/api/call.ts';
import { type Draft, useDraft } from '../../0-ground/session/drafts.ts';

export type Offer = AnswerOf<'GET /api/sites/:id/offer'>;
export type Kit = Offer['kits'][number];

/** In the list of kits: one whose id is typed. */
export const OTHER = '';

interface Picked {
  kitId: string;
  code: string;
  lot: string;
}

export interface KitChoice extends Picked {
  /** The site's kits for this kind of test. */
  offered: Kit[];

  /** The catalogue's entry, for a typed id too. */
  listed: Kit | undefined;

  /** Those that have not expired. */
  lots: Kit['lots'];
  change(changes: Partial<Picked>): void;
  chosen: BodyOf<'POST /api/tests'>['kit'];

  /** Makes this the choice that the desk starts with next time. */
  keep(): void;
}

interface Needs {
  siteId: string;
  kind: Kit['kind'];
  day: string;
  certificate: boolean;
}

const PICKS: Draft<Partial<Record<Kit['kind'], Partial<Picked>>>> = {};

/** Starts with the kit and lot that this desk used last, or else with the site's default. */
export function useKitChoice(offer: Offer, { siteId, kind, day, certificate }: Needs): KitChoice {
  const [picks, setPicks] = useDraft(PICKS, {});
  const picked = picks[kind] ?? {};
  const memory = `kit.${siteId}.${kind}`;

  const offered = offer.kits.filter((kit) => kit.kind === kind);
  const fitting = offered.filter((kit) => kit.certificate || !certificate);
  const usual = fitting.find(({ id }) => id === recall(memory)) ?? fitting[0] ?? offered[0];

  const { kitId = usual?.id ?? OTHER, code = '' } = picked;
  const own = offered.find(({ id }) => id === kitId);
  const listed =
    own ?? [...offer.kits, ...offer.otherKits].find((kit) => bare(kit.code) === bare(code));

  const lots = own?.lots.filter(({ expiresOn }) => expiresOn >= day) ?? [];
  const usualLot = lots.find(({ number }) => number === recall(`${memory}.lot`)) ?? lots[0];
  const { lot = usualLot?.number ?? '' } = picked;
  const chosenCode = own?.code ?? code.trim();

  return {
    kitId,
    code,
    lot,
    offered,
    listed,
    lots,
    chosen: chosenCode ? { code: chosenCode, lot: lot.trim() || undefined } : undefined,

    // Another kit has other lots.
    change: (changes) =>
      setPicks({ ...picks, [kind]: 'kitId' in changes ? changes : { ...picked, ...changes } }),

    keep() {
      if (!own) return;

      remember(memory, own.id);
      remember(`${memory}.lot`, lot);
    },
  };
}

function bare(code: string): string {
  return code.replace(/\s/g, '').toUpperCase();
}
