import { ScanLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { LinkButton } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { frameTexts } from '../frame/texts.ts';
import { ProfilesTile } from '../more/MoreScreen.tsx';
import { PeopleTiles } from '../people/entries.tsx';
import { useCollection } from '../storage/collection.ts';
import { type StoredTest, tests } from '../tests/stored-test.ts';
import { TestTile } from '../tests/TestTile.tsx';
import { WarningTiles } from '../warnings/entries.tsx';
import { homeTexts } from './texts.ts';

export function HomeScreen(): ReactElement {
  const t = useTexts(homeTexts);
  const { noStorage } = useTexts(frameTexts);
  const { data: stored, isError } = useCollection(tests);
  const own = stored?.filter((test) => test.familyMember === undefined) ?? [];
  const family = stored?.filter((test) => test.familyMember !== undefined) ?? [];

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

      {own.length > 0 && <TestList listed={own} />}

      {family.length > 0 && (
        <div className="stack">
          <h2>{t.family}</h2>
          <TestList listed={family} />
        </div>
      )}

      <LinkButton to="/scan" icon={ScanLine}>
        {t.scan}
      </LinkButton>

      <PeopleTiles />
      <WarningTiles />
      <ProfilesTile />
    </Screen>
  );
}

function TestList({ listed }: { listed: StoredTest[] }): ReactElement {
  return (
    <ul className="plain-list stack">
      {listed
        .toSorted((a, b) => b.registeredAt - a.registeredAt)
        .map((test) => (
          <li key={test.id}>
            <TestTile test={test} />
          </li>
        ))}
    </ul>
  );
}
