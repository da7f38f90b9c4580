import {
  CircleCheck,
  CircleSlash,
  CloudAlert,
  CloudCheck,
  CloudOff,
  CloudUpload,
  type LucideIcon,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/language.tsx';
import type { Tone } from '#ui/tone.ts';
import { testTexts } from './texts.ts';
import type { Result } from './useTests.ts';

interface Look {
  tone: Tone;
  icon: LucideIcon;
}

export const OUTCOME_LOOKS: Record<Result['outcome'], Look> = {
  negative: { tone: 'good', icon: CircleCheck },
  positive: { tone: 'bad', icon: TriangleAlert },
  invalid: { tone: 'warn', icon: CircleSlash },
  withdrawn: { tone: 'neutral', icon: Undo2 },
};

const DELIVERY_LOOKS = {
  none: { tone: 'neutral', icon: CloudOff },
  queued: { tone: 'brand', icon: CloudUpload },
  failing: { tone: 'warn', icon: CloudAlert },
  delivered: { tone: 'brand', icon: CloudCheck },
  failed: { tone: 'bad', icon: CloudAlert },
  cancelled: { tone: 'neutral', icon: CloudOff },
} satisfies Record<string, Look>;

export function OutcomeBadge({ outcome }: Pick<Result, 'outcome'>): ReactElement {
  return <Badge {...OUTCOME_LOOKS[outcome]}>{useTexts(testTexts).outcomes[outcome]}</Badge>;
}

export function DeliveryBadge({ delivery }: Pick<Result, 'delivery'>): ReactElement {
  const state = delivery?.isFailing ? 'failing' : (delivery?.state ?? 'none');

  return <Badge {...DELIVERY_LOOKS[state]}>{useTexts(testTexts).deliveries[state]}</Badge>;
}
