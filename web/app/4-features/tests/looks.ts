import {
  Ban,
  CalendarX,
  CircleCheck,
  CircleSlash,
  ClockAlert,
  History,
  Hourglass,
  type LucideIcon,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import type { TestState } from '#app/2-records/results/states.ts';
import type { Tone } from '#ui/tone.ts';

export const STATE_LOOKS: Record<TestState, { tone: Tone; icon: LucideIcon }> = {
  pending: { tone: 'brand', icon: Hourglass },
  late: { tone: 'warn', icon: ClockAlert },
  negative: { tone: 'good', icon: CircleCheck },
  positive: { tone: 'bad', icon: TriangleAlert },
  invalid: { tone: 'warn', icon: CircleSlash },
  withdrawn: { tone: 'warn', icon: Undo2 },
  ended: { tone: 'warn', icon: Ban },
  outdated: { tone: 'neutral', icon: History },
  expired: { tone: 'neutral', icon: CalendarX },
};
