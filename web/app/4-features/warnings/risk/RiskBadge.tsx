import { Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RiskLevel } from '#protocol/risk/index.ts';
import { Badge } from '#ui/Badge.tsx';
import { useTexts } from '#ui/texts.ts';

export function RiskBadge({ level }: { level: RiskLevel }): ReactElement {
  const t = useTexts('app.risk');

  return level === 'high' ? (
    <Badge tone="bad" icon={TriangleAlert}>
      {t('encounter.high')}
    </Badge>
  ) : (
    <Badge tone="warn" icon={Info}>
      {t('encounter.low')}
    </Badge>
  );
}
