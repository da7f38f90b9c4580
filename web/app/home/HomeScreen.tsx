import { ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { useTexts } from '../../ui/language.tsx';
import { Message } from '../../ui/Message.tsx';
import { Screen } from '../../ui/Screen.tsx';
import { frameTexts } from '../frame/texts.ts';
import { useCollection } from '../storage/collection.ts';
import { tests } from '../tests/stored-test.ts';
import { TestTile } from '../tests/TestTile.tsx';
import { WarningTiles } from '../warnings/entries.tsx';
import { homeTexts } from './texts.ts';

export function HomeScreen(): ReactElement {
  const t = useTexts(homeTexts);
  const { noStorage } = useTexts(frameTexts);
  const { data: stored, isError } = useCollection(tests);

  return (
    <Screen title={t.title}>
      {isError && <Message tone="bad">{noStorage}</Message>}

      {stored?.length === 0 && (
        <Card title={t.howItWorks}>
          <ol className="points">
            {t.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <p className="muted small">{t.age}</p>
        </Card>
      )}

      {stored && stored.length > 0 && (
        <ul className="plain-list stack">
          {stored
            .toSorted((a, b) => b.registeredAt - a.registeredAt)
            .map((test) => (
              <li key={test.id}>
                <TestTile test={test} />
              </li>
            ))}
        </ul>
      )}

      <LinkButton to="/scan" icon={ScanLine}>
        {t.scan}
      </LinkButton>

      <WarningTiles />
    </Screen>
  );
}
