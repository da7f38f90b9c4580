import '#app/1-basics/controls/result.css';
import { CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTrustLists } from '#app/2-records/trust/stored-trust.ts';
import { describeRule } from '#protocol/certificates/rules.ts';
import type { TicketVerdict } from '#protocol/index.ts';
import { isTechnicalFault } from '#protocol/tickets/faults.ts';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Ticket } from './useTicketCheck.ts';

const LOOKS = {
  OK: { tone: 'good', icon: CircleCheck },
  CHK: { tone: 'warn', icon: CircleHelp },
  NOK: { tone: 'bad', icon: CircleX },
};

export function Verdict(props: {
  ticket: Ticket;
  verdict: TicketVerdict;
  onRetry(): void;
}): ReactElement {
  const { code, serviceName } = props.ticket;
  const { result, results } = props.verdict;
  const t = useTexts('app.verdict');
  const labels = useTexts('app.tickets');
  const reasons = new Set(results.map(useReason()).filter(Boolean));
  const { tone, icon: Icon } = LOOKS[result];

  return (
    <Screen title={labels('title')}>
      <div className="result">
        <div className="result-head" data-tone={tone} role="status">
          <Icon size={64} aria-hidden />
          <h2>{t(`results.${result}.title`)}</h2>
          <p>{t(`results.${result}.text`)}</p>
        </div>
        <Facts
          facts={[
            [labels('provider'), code.serviceProvider],
            [labels('booking'), code.subject],
            [labels('checkedBy'), serviceName],
          ]}
        />
      </div>

      {reasons.size > 0 && (
        <Card title={t('why')}>
          <ul className="points">
            {[...reasons].map((reason) => (
              <li key={reason}>{reason}</li>
            ))}
          </ul>
        </Card>
      )}

      <div className="stack">
        {result !== 'OK' && <Button onClick={props.onRetry}>{t('another')}</Button>}
        <LinkButton to="/certificates" look={result === 'OK' ? 'filled' : 'outlined'}>
          {t('done')}
        </LinkButton>
      </div>
    </Screen>
  );
}

/** The service writes in the provider's language. Where the app knows the check, it uses the person's. */
function useReason(): (finding: TicketVerdict['results'][number]) => string {
  const t = useTexts('app.verdict');
  const { language } = useLanguage();
  const lists = useTrustLists();
  const rules = lists ? [...lists.acceptanceRules, ...lists.invalidationRules] : [];

  return ({ identifier, details }) => {
    if (isTechnicalFault(identifier)) return t(`faults.${identifier}`);

    const rule = rules.find(
      ({ Identifier, Description }) =>
        Identifier === identifier && Description.some(({ desc }) => desc === details),
    );
    return rule ? describeRule(rule, language) : details || identifier;
  };
}
