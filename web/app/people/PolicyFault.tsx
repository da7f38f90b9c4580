import type { ReactElement } from 'react';
import { PolicyError } from '../../../src/protocol/policy/types.ts';
import { SignedFileError } from '../../../src/protocol/signed-files/errors.ts';
import { minutes } from '../../../src/protocol/time.ts';
import { useTexts } from '../../ui/language.tsx';
import { Message } from '../../ui/Message.tsx';
import { usePolicyRefresh } from './stored-policy.ts';
import { peopleTexts } from './texts.ts';

/** Being offline is no fault. A policy that arrives and cannot be used is one. */
export function PolicyFault(): ReactElement | null {
  const t = useTexts(peopleTexts);
  const { error } = usePolicyRefresh(minutes(1));
  const isUnusable = error instanceof PolicyError || error instanceof SignedFileError;

  return isUnusable ? <Message tone="warn">{t.policyFault}</Message> : null;
}
