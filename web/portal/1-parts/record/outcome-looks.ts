import { CircleCheck, CircleSlash, type LucideIcon, TriangleAlert, Undo2 } from 'lucide-react';
import type { Tone } from '#ui/tone.ts';
import type { Result } from './useTests.ts';

export interface Look {
  tone: Tone;
  icon: LucideIcon;
}

export const OUTCOME_LOOKS: Record<Result['outcome'], Look> = {
  negative: { tone: 'good', icon: CircleCheck },
  positive: { tone: 'bad', icon: TriangleAlert },
  invalid: { tone: 'warn', icon: CircleSlash },
  withdrawn: { tone: 'neutral', icon: Undo2 },
};
