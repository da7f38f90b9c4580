import { CloudAlert, CloudCheck, CloudOff, CloudUpload } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';
import { type Look, OUTCOME_LOOKS } from './outcome-looks.ts';
import type { Result } from './useTests.ts';

const DELIVERY_LOOKS = {
  none: { tone: 'neutral', icon: CloudOff },
  queued: { tone: 'brand', icon: CloudUpload },
  failing: { tone: 'warn', icon: CloudAlert },
  delivered: { tone: 'brand', icon: CloudCheck },
  failed: { tone: 'bad', icon: CloudAlert },
  cancelled: { tone: 'neutral', icon: CloudOff },
} satisfies Record<string, Look>;

export function OutcomeBadge({ outcome }: Pick<Result, 'outcome'>): ReactElement {
  const t = useTexts('portal.record');

  return <Badge {...OUTCOME_LOOKS[outcome]}>{t(`outcomes.${outcome}`)}</Badge>;
}

export function DeliveryBadge({ delivery }: Pick<Result, 'delivery'>): ReactElement {
  const state = delivery?.isFailing ? 'failing' : (delivery?.state ?? 'none');

  const t = useTexts('portal.record');

  return <Badge {...DELIVERY_LOOKS[state]}>{t(`deliveries.${state}`)}</Badge>;
}
