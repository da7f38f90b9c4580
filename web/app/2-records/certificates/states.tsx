import {
  Ban,
  CalendarClock,
  CalendarX,
  type LucideIcon,
  ShieldAlert,
  ShieldCheck,
  ShieldQuestionMark,
  ShieldX,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Tone } from '#ui/tone.ts';
import { useWording } from '../trust/useWording.ts';
import { type Held, isUnverifiable } from './held.ts';

type ShownState = Held['state'] | 'unverifiable';

export function shownStateOf(held: Held): ShownState {
  return held.state === 'invalid' && isUnverifiable(held) ? 'unverifiable' : held.state;
}

export const VALIDITY_LOOKS: Record<ShownState, { tone: Tone; icon: LucideIcon }> = {
  valid: { tone: 'good', icon: ShieldCheck },
  expiring: { tone: 'warn', icon: CalendarClock },
  expired: { tone: 'neutral', icon: CalendarX },
  invalid: { tone: 'bad', icon: ShieldAlert },
  unverifiable: { tone: 'warn', icon: ShieldQuestionMark },
  blocked: { tone: 'bad', icon: Ban },
  revoked: { tone: 'bad', icon: ShieldX },
};

export function StateBadge({ held }: { held: Held }): ReactElement {
  const t = useTexts('app.validity');
  const state = shownStateOf(held);

  return <Badge {...VALIDITY_LOOKS[state]}>{t(`states.${state}`)}</Badge>;
}

/** Why a certificate is not simply valid, and what to do about it. */
export function StateMessage({ held }: { held: Held }): ReactElement | null {
  const t = useTexts('app.validity');
  const worded = useWording();
  const formats = useFormats();
  const { fault = 'signature', certificate, blockReason } = held;
  const state = shownStateOf(held);

  if (state === 'valid') return null;

  const time = formats.dateTime(certificate.expiresAt);
  const meaning =
    state === 'invalid'
      ? t(`faults.${fault}`)
      : blockReason
        ? worded(blockReason)
        : t(`meanings.${state}`, { time });

  return <Message tone={VALIDITY_LOOKS[state].tone}>{meaning}</Message>;
}
