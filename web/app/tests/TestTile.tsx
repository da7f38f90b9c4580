import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { useNow } from '#ui/useNow.ts';
import { Tile } from '../frame/Tile.tsx';
import { STATE_LOOKS } from './looks.ts';
import { stateOf } from './states.ts';
import { nameOn, type StoredTest } from './stored-test.ts';
import { testTexts } from './texts.ts';
import { useResult } from './useResult.ts';

export function TestTile({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats();
  const state = stateOf(test, useNow());
  useResult(test);

  return (
    <Tile to={`/tests/${test.id}`} title={t.states[state].title} {...STATE_LOOKS[state]}>
      <div dir="auto">{nameOn(test)}</div>
      <div className="muted small">
        {t.kinds[test.kind]} · {formats.dateTime(test.testedAt ?? test.registeredAt)}
      </div>
    </Tile>
  );
}
