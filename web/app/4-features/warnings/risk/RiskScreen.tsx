import { Megaphone, RefreshCw, ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { clock } from '#app/1-basics/time/clock.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Points } from '../controls/Points.tsx';
import { Unloaded } from '../controls/Unloaded.tsx';
import { useSpans } from '../controls/useSpans.ts';
import { RiskBadge } from './RiskBadge.tsx';
import { RISK_LOOKS, RiskSummary } from './RiskCard.tsx';
import { useRisk } from './useRisk.ts';
import { useRiskUpdates } from './useRiskUpdates.ts';

export function RiskScreen(): ReactElement {
  const t = useTexts('app.risk');
  const spans = useSpans();
  const { error, isFetching, refetch } = useRiskUpdates();
  const { risk, isError } = useRisk();
  if (!risk) return <Unloaded isError={isError} />;

  const encounters = risk.checkIns.flatMap((checkIn) => {
    const level = risk.levels.get(checkIn.id);

    return level ? [{ ...checkIn, end: Math.min(checkIn.end, clock.now()), level }] : [];
  });

  return (
    <Screen title={t('title')}>
      <div className="risk-card" data-tone={RISK_LOOKS[risk.state].tone}>
        <RiskSummary risk={risk} />
      </div>

      {error && (
        <Message tone="warn">
          {error instanceof SignedFileError ? t('forged') : t('outOfTouch')}
        </Message>
      )}

      {risk.state !== 'unused' && risk.state !== 'positive' && (
        <Card title={t('whatNow')}>
          <Points points={risk.state === 'high' ? t.list('adviceIfHigh') : t.list('advice')} />
        </Card>
      )}

      {encounters.length > 0 && (
        <Card title={t('where')}>
          {encounters.map(({ id, description, start, end, level }) => (
            <div key={id} className="row apart">
              <div className="stack tight">
                <strong>{description}</strong>
                <span className="muted small">{spans.between(start, end)}</span>
              </div>
              <RiskBadge level={level} />
            </div>
          ))}
        </Card>
      )}

      {risk.checkIns.length > 0 ? (
        <Button look="outlined" icon={RefreshCw} busy={isFetching} onClick={() => refetch()}>
          {t('update')}
        </Button>
      ) : (
        <LinkButton to="/scan" icon={ScanLine}>
          {t('scan')}
        </LinkButton>
      )}

      <Card title={t('how')}>
        <Points
          points={[
            t('howPoints.compares'),
            t('howPoints.counts', { count: risk.settings.maxAgeDays }),
            t('howPoints.whileOpen'),
            t('howPoints.checkInsOnly'),
          ]}
        />
      </Card>

      <Shortcut to="/warn" icon={Megaphone} title={t('warn')}>
        {t('warnLead')}
      </Shortcut>
    </Screen>
  );
}
