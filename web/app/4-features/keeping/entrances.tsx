import { Archive, ArchiveRestore } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { useCollection } from '#app/0-storage/collection.ts';
import { Shortcut } from '#app/1-basics/controls/Shortcut.tsx';
import { certificates } from '#app/2-records/holdings/stored-certificate.ts';
import { tests } from '#app/2-records/holdings/stored-test.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useStorageRisk } from './useStorageRisk.ts';

export function BackupTile(): ReactElement {
  const t = useTexts('app.keeping');

  return (
    <Shortcut to="/backup" icon={Archive} title={t('title')}>
      {t('holds')}
    </Shortcut>
  );
}

/** For someone who finds the app empty, on a new phone or just after installing it. */
export function Arrival(): ReactNode {
  const t = useTexts('app.keeping');
  const counts = [useCollection(tests).data?.length, useCollection(certificates).data?.length];

  if (counts.some((count) => count !== 0)) return null;

  return (
    <Shortcut to="/backup" icon={ArchiveRestore} title={t('missing')}>
      {t('missingHolds')}
    </Shortcut>
  );
}

export function StorageRisk(): ReactNode {
  const t = useTexts('app.keeping');
  const risk = useStorageRisk();

  if (!risk || risk === 'none') return null;

  return (
    <Message tone={risk === 'refused' ? 'neutral' : 'warn'}>
      {t(`risks.${risk}`)} <Link to="/backup">{t('protect')}</Link>
    </Message>
  );
}
