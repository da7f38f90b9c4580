import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useCollection } from '../../0-storage/collection.ts';
import { rivalOf, type StoredTest, tests } from '../../2-records/holdings/stored-test.ts';

/** Warns if keeping this test would push another into the recycle bin. */
export function Replaces(props: {
  test: Pick<StoredTest, 'id' | 'kind' | 'familyMember'>;
}): ReactElement | null {
  const t = useTexts('app.owner');
  const formats = useFormats();
  const rival = rivalOf(props.test, useCollection(tests).data ?? []);

  if (!rival) return null;

  return (
    <Message tone="warn">
      {t('replaces', { time: formats.dateTime(rival.testedAt ?? rival.registeredAt) })}
    </Message>
  );
}
