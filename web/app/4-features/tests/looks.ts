import {
  CalendarX,
  CircleCheck,
  CircleSlash,
  History,
  Hourglass,
  type LucideIcon,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import type { Tone } from '#ui/tone.ts';
import type { TestState } from '../../2-records/results/states.ts';

export const STATE_LOOKS: Record<TestState, { tone: Tone; icon: LucideIcon }> = {
  pending: { tone: 'brand', icon: Hourglass },
  negative: { tone: 'good', icon: CircleCheck },
  positive: { tone: 'bad', icon: TriangleAlert },
  invalid: { tone: 'warn', icon: CircleSlash },
  withdrawn: { tone: 'warn', icon: Undo2 },
  outdated: { tone: 'neutral', icon: History },
  expired: { tone: 'neutral', icon: CalendarX },
};
