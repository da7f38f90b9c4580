import './risk.css';
import {
  ChevronRight,
  type LucideIcon,
  Shield,
  ShieldAlert,
  ShieldCheck,
  ShieldQuestionMark,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import type { Tone } from '#ui/tone.ts';
import { type PhoneRisk, type RiskState, useRisk } from './useRisk.ts';

export const RISK_LOOKS: Record<RiskState, { tone: Tone; icon: LucideIcon }> = {
  unused: { tone: 'brand', icon: Shield },
  unknown: { tone: 'neutral', icon: ShieldQuestionMark },
  clear: { tone: 'good', icon: ShieldCheck },
  low: { tone: 'good', icon: ShieldCheck },
  high: { tone: 'bad', icon: ShieldAlert },
  positive: { tone: 'neutral', icon: Shield },
};

/** Leads to the advice. Someone who tested positive is not told that their risk is low. */
export function RiskCard(): ReactElement | null {
  const t = useTexts('app.risk');
  const { risk } = useRisk();
  if (!risk || risk.state === 'positive') return null;

  if (risk.state === 'unused') {
    return (
      <Shortcut to="/risk" icon={Shield} title={t('states.unused.title')}>
        {t('states.unused.summary')}
      </Shortcut>
    );
  }

  return (
    <Link className="risk-card" to="/risk" data-tone={RISK_LOOKS[risk.state].tone}>
      <RiskSummary risk={risk} />
      <ChevronRight aria-hidden />
    </Link>
  );
}

export function RiskSummary({ risk }: { risk: PhoneRisk }): ReactElement {
  const t = useTexts('app.risk');
  const formats = useFormats();
  const { icon: Icon } = RISK_LOOKS[risk.state];
  const title = t(`states.${risk.state}.title`);
  const summary = t(`states.${risk.state}.summary`);

  const days = [...risk.days].filter(([, level]) => level === risk.level).map(([day]) => day);
  const isJudged = risk.state !== 'unused' && risk.state !== 'positive';

  return (
    <>
      <Icon size={40} aria-hidden />
      <div className="stack tight">
        <h2 aria-live="polite">{title}</h2>
        <p>{summary}</p>
        {isJudged && days[0] && (
          <p>{t('onDays', { count: days.length, last: formats.day(days[0]) })}</p>
        )}
        {isJudged && risk.updatedAt && (
          <p className="small">{t('updated', { time: formats.dateTime(risk.updatedAt) })}</p>
        )}
      </div>
    </>
  );
}
