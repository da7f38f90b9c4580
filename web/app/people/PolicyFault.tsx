import type { ReactElement } from 'react';
import { minutes } from '#protocol/lib/time.ts';
import { PolicyError } from '#protocol/policy/types.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import { useTexts } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { usePolicyRefresh } from './stored-policy.ts';
import { peopleTexts } from './texts.ts';

/** Being offline is no fault. A policy that arrives and cannot be used is one. */
export function PolicyFault(): ReactElement | null {
  const t = useTexts(peopleTexts);
  const { error } = usePolicyRefresh(minutes(1));
  const isUnusable = error instanceof PolicyError || error instanceof SignedFileError;

  return isUnusable ? <Message tone="warn">{t.policyFault}</Message> : null;
}
