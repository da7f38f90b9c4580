import {
  Ban,
  CalendarClock,
  CalendarX,
  type LucideIcon,
  ShieldAlert,
  ShieldCheck,
  ShieldX,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage, useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import type { Tone } from '#ui/tone.ts';
import type { Held } from './held.ts';
import { stateTexts } from './state-texts.ts';

export const VALIDITY_LOOKS: Record<Held['state'], { tone: Tone; icon: LucideIcon }> = {
  valid: { tone: 'good', icon: ShieldCheck },
  expiring: { tone: 'warn', icon: CalendarClock },
  expired: { tone: 'neutral', icon: CalendarX },
  invalid: { tone: 'bad', icon: ShieldAlert },
  blocked: { tone: 'bad', icon: Ban },
  revoked: { tone: 'bad', icon: ShieldX },
};

export function StateBadge({ state }: Pick<Held, 'state'>): ReactElement {
  return <Badge {...VALIDITY_LOOKS[state]}>{useTexts(stateTexts).states[state]}</Badge>;
}

/** Why a certificate is not simply valid, and what to do about it. */
export function StateMessage({ held }: { held: Held }): ReactElement | null {
  const { meanings, faults } = useTexts(stateTexts);
  const { language } = useLanguage();
  const formats = useFormats();
  const { state, fault = 'signature', certificate, blockReason } = held;

  if (state === 'valid') return null;

  const meaning =
    state === 'invalid' ? faults[fault] : (blockReason?.[language] ?? meanings[state]);

  return (
    <Message tone={VALIDITY_LOOKS[state].tone}>
      {typeof meaning === 'string' ? meaning : meaning(formats.dateTime(certificate.expiresAt))}
    </Message>
  );
}
