import './diary.css';
import { ChevronRight, Download, Plus, Users } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { changeTogether } from '#app/0-storage/collection.ts';
import { RemoveButton } from '#app/1-basics/controls/RemoveButton.tsx';
import { Button, LinkButton } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { Unloaded } from '../controls/Unloaded.tsx';
import { DayFacts } from './DayFacts.tsx';
import { type DiaryDay, isBlank } from './days.ts';
import { ExportDialog } from './ExportDialog.tsx';
import { notedTests, noteTests } from './noted-tests.ts';
import { entries } from './stored-diary.ts';
import { useDayName, useDiary } from './useDiary.ts';

export function DiaryScreen(): ReactElement {
  const t = useTexts('app.diary');
  const [isExporting, setExporting] = useState(false);
  const { diary, isError } = useDiary();
  if (!diary) return <Unloaded isError={isError} />;

  const { days } = diary;
  const older = days.filter(({ isRecent }) => !isRecent);

  return (
    <Screen title={t('title')} lead={t('lead')}>
      <div className="diary-actions">
        <LinkButton to="/diary/contacts" look="outlined" icon={Users}>
          {t('contacts')}
        </LinkButton>
        <Button look="outlined" icon={Download} onClick={() => setExporting(true)}>
          {t('export')}
        </Button>
      </div>

      <ol className="plain-list card diary">
        {days.map((day) => (
          <li key={day.day}>
            <DayRow day={day} />
          </li>
        ))}
      </ol>

      {older.length > 0 && (
        <RemoveButton label={t('eraseOlder')} means={t('erasingMeans')} run={() => erase(older)} />
      )}
      {days.some(({ met, tests }) => met.length + tests.length > 0) && (
        <RemoveButton label={t('eraseAll')} means={t('erasingMeans')} run={() => erase(days)} />
      )}

      {isExporting && <ExportDialog days={days} onClose={() => setExporting(false)} />}
    </Screen>
  );
}

function DayRow({ day }: { day: DiaryDay }): ReactElement {
  const nameOf = useDayName();

  return (
    <Link className="tile" to={`/diary/${day.day}`}>
      <div className="stack tight">
        {isBlank(day) ? <span className="muted">{nameOf(day)}</span> : <b>{nameOf(day)}</b>}
        <DayFacts day={day} />
      </div>
      {isBlank(day) ? <Plus aria-hidden /> : <ChevronRight aria-hidden />}
    </Link>
  );
}

async function erase(days: DiaryDay[]): Promise<void> {
  await changeTogether(async () =>
    days.flatMap(({ met, tests }) => [
      ...met.map(({ id }) => entries.removing(id)),
      ...tests.map(({ id }) => notedTests.removing(id)),
    ]),
  );

  // Tests that are still in the app would otherwise come back a moment later.
  await noteTests();
}
