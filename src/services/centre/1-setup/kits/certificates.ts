import type { RapidTestKind } from '#protocol/results/codes.ts';

/** An EU certificate names an antigen kit by its id on the EU's list, and a PCR kit by name. */
export function earnsCertificate(
  kind: RapidTestKind,
  kit: { euId?: string; name?: string } | null | undefined,
): boolean {
  return Boolean(kind === 'antigen' ? kit?.euId : kit?.name);
}
