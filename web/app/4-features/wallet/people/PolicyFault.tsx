import type { ReactElement } from 'react';
import { usePolicyRefresh } from '#app/2-records/trust/stored-policy.ts';
import { minutes } from '#protocol/lib/time.ts';
import { PolicyError } from '#protocol/policy/types.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';

/** Being offline is no fault. A policy that arrives and cannot be used is one. */
export function PolicyFault(): ReactElement | null {
  const t = useTexts('app.people');
  const { error } = usePolicyRefresh(minutes(1));
  const isUnusable = error instanceof PolicyError || error instanceof SignedFileError;

  return isUnusable ? <Message tone="warn">{t('policyFault')}</Message> : null;
}
