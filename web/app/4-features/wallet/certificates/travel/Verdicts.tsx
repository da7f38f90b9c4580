import '../../pass/wallet.css';
import { CircleCheck, CircleHelp, CircleX, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Held } from '#app/2-records/certificates/held.ts';
import { StateMessage } from '#app/2-records/certificates/states.tsx';
import { describeRule, type Verdict } from '#protocol/certificates/rules.ts';
import type { CountryCheck } from '#protocol/index.ts';
import { useLanguage } from '#ui/language.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Tone } from '#ui/tone.ts';

const LOOKS: Record<Verdict, { tone: Tone; icon: LucideIcon }> = {
  failed: { tone: 'bad', icon: CircleX },
  open: { tone: 'warn', icon: CircleHelp },
  passed: { tone: 'good', icon: CircleCheck },
};

const WORST_FIRST: Verdict[] = ['failed', 'open', 'passed'];

/** The outcome of a check, and each rule with its verdict in words. */
export function Verdicts({ held, check }: { held: Held; check: CountryCheck }): ReactElement {
  const t = useTexts('app.travel');
  const { language } = useLanguage();
  const { result, state, fault } = check;

  // With no rule to go by, a green tick would promise too much.
  const isUnruled = result === 'passed' && check.rules.length === 0;
  const { tone, icon: Icon } =
    LOOKS[isUnruled ? 'open' : result === 'technical-failure' ? 'failed' : result];
  const shown = isUnruled ? 'unruled' : result;

  const rules = WORST_FIRST.flatMap((wanted) =>
    check.rules.filter(({ verdict }) => verdict === wanted),
  );

  return (
    <div className="result">
      <div className="result-head" data-tone={tone}>
        <Icon size={48} aria-hidden />
        <h2>{t(`results.${shown}.title`)}</h2>
        <p>{t(`results.${shown}.meaning`)}</p>
      </div>

      <div className="stack result-body">
        {state !== 'expiring' && <StateMessage held={{ ...held, state, fault }} />}

        {rules.length > 0 && (
          <ul className="plain-list stack">
            {rules.map(({ rule, verdict }) => (
              <RuleLine
                key={rule.Identifier}
                verdict={verdict}
                id={rule.Identifier}
                text={describeRule(rule, language)}
              />
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}

function RuleLine({
  verdict,
  id,
  text,
}: {
  verdict: Verdict;
  id: string;
  text: string;
}): ReactElement {
  const t = useTexts('app.travel');
  const { tone, icon: Icon } = LOOKS[verdict];

  return (
    <li className="verdict" data-tone={tone}>
      <Icon aria-hidden />
      <div>
        <strong>{t(`verdicts.${verdict}`)}:</strong> {text}
        <div className="muted small">{id}</div>
      </div>
    </li>
  );
}
