import type { ReactElement } from 'react';
import { Tile } from '#app/1-basics/controls/Tile.tsx';
import { useNow } from '#app/1-basics/time/useNow.ts';
import { nameOn, type StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { stateOf } from '#app/2-records/results/states.ts';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/texts.ts';
import { STATE_LOOKS } from './looks.ts';

export function TestTile({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts('app.tests');
  const formats = useFormats();
  const state = stateOf(test, useNow());

  return (
    <Tile to={`/tests/${test.id}`} title={t(`states.${state}.title`)} {...STATE_LOOKS[state]}>
      <div dir="auto">{nameOn(test)}</div>
      <div className="muted small">
        {t(`kinds.${test.kind}`)} · {formats.dateTime(test.testedAt ?? test.registeredAt)}
      </div>
    </Tile>
  );
}
