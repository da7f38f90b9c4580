import { Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RiskLevel } from '#protocol/risk/index.ts';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/language.tsx';
import { riskTexts } from './texts.ts';

export function RiskBadge({ level }: { level: RiskLevel }): ReactElement {
  const { encounter } = useTexts(riskTexts);

  return level === 'high' ? (
    <Badge tone="bad" icon={TriangleAlert}>
      {encounter.high}
    </Badge>
  ) : (
    <Badge tone="warn" icon={Info}>
      {encounter.low}
    </Badge>
  );
}
