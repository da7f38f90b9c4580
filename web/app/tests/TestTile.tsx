import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useFormats } from '../../ui/formats.ts';
import { useTexts } from '../../ui/language.tsx';
import { useNow } from '../../ui/useNow.ts';
import { STATE_LOOKS } from './looks.ts';
import { stateOf } from './states.ts';
import type { StoredTest } from './stored-test.ts';
import { testTexts } from './texts.ts';
import { useResult } from './useResult.ts';

export function TestTile({ test }: { test: StoredTest }): ReactElement {
  const t = useTexts(testTexts);
  const formats = useFormats();
  const state = stateOf(test, useNow());
  const { tone, icon: Icon } = STATE_LOOKS[state];
  useResult(test);

  return (
    <Link className="card tile" to={`/tests/${test.id}`}>
      <span className="emblem" data-tone={tone}>
        <Icon aria-hidden />
      </span>
      <div>
        <strong>{t.states[state].title}</strong>
        {test.person && <div>{`${test.person.givenName} ${test.person.familyName}`}</div>}
        <div className="muted small">
          {t.kinds[test.kind]} · {formats.dateTime(test.testedAt ?? test.registeredAt)}
        </div>
      </div>
      <ChevronRight aria-hidden />
    </Link>
  );
}
