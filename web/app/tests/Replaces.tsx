import type { ReactElement } from 'react';
import { useFormats } from '#ui/formats.ts';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useCollection } from '../storage/collection.ts';
import { ownerTexts } from './owner-texts.ts';
import { rivalOf, type StoredTest, tests } from './stored-test.ts';

/** Warns if keeping this test would push another into the recycle bin. */
export function Replaces(props: {
  test: Pick<StoredTest, 'id' | 'kind' | 'familyMember'>;
}): ReactElement | null {
  const t = useTexts(ownerTexts);
  const formats = useFormats();
  const rival = rivalOf(props.test, useCollection(tests).data ?? []);

  if (!rival) return null;

  return (
    <Message tone="warn">
      {t.replaces(formats.dateTime(rival.testedAt ?? rival.registeredAt))}
    </Message>
  );
}
