import type { ReactElement } from 'react';
import { MAX_CERTIFICATES } from '#app/2-records/holdings/stored-certificate.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { BackupError, MAX_MEGABYTES } from './backup/file.ts';

const LIMITS = { megabytes: MAX_MEGABYTES, certificates: MAX_CERTIFICATES };

export function Fault({ error }: { error: Error }): ReactElement {
  const t = useTexts('app.keeping.faults');

  return (
    <Message tone="bad">{t(error instanceof BackupError ? error.code : 'storage', LIMITS)}</Message>
  );
}
