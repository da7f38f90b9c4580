import { KeyRound, LifeBuoy, Smartphone } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered, Fault } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card, Facts } from '#ui/Card.tsx';
import { Message } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { AuthenticatorDialog, PasswordDialog, RecoveryDialog } from './dialogs.tsx';
import { RecoveryCodes } from './RecoveryCodes.tsx';

const FEW_CODES = 3;

type Step =
  | { open: 'password' | 'recovery' }
  | { secret: AnswerOf<'POST /api/account/authenticator-secret'> }
  | { codes: string[] }
  | { changed: 'password' | 'authenticator' };

export function AccountScreen(): ReactElement {
  const t = useTexts('portal.account');
  const staff = useTexts('portal.staff');
  const { session } = useWorkplace();
  const account = useAnswer('GET /api/account', {});
  const drawing = useChange('POST /api/account/authenticator-secret');
  const [step, setStep] = useState<Step>();
  const onClose = (): void => setStep(undefined);

  if (step && 'codes' in step) return <RecoveryCodes codes={step.codes} onDone={onClose} />;

  const open = step && 'open' in step ? step.open : undefined;
  const draw = (): void => drawing.mutate({}, { onSuccess: (secret) => setStep({ secret }) });

  return (
    <div className="readable">
      <Screen title={t('title')}>
        {step && 'changed' in step && <Message tone="good">{t(`changed.${step.changed}`)}</Message>}
        <Answered query={account}>
          {({ email, recoveryCodesLeft }) => (
            <>
              <Card title={session.name}>
                <p className="muted">{`${email} · ${session.organisationName}`}</p>
                <Facts
                  facts={[
                    [
                      staff('rolesLabel'),
                      session.roles.map((role) => staff(`roles.${role}`)).join(', '),
                    ],
                    [staff('sites'), session.sites.map(({ name }) => name).join(', ')],
                  ]}
                />
              </Card>

              <Card title={t('access')}>
                <Message tone={recoveryCodesLeft > FEW_CODES ? 'neutral' : 'warn'}>
                  {t('codesLeft', { count: recoveryCodesLeft })}
                </Message>
                <Button
                  look="outlined"
                  icon={KeyRound}
                  onClick={() => setStep({ open: 'password' })}
                >
                  {t('changePassword')}
                </Button>
                <Button look="outlined" icon={Smartphone} busy={drawing.isPending} onClick={draw}>
                  {t('newAuthenticator')}
                </Button>
                <Button
                  look="outlined"
                  icon={LifeBuoy}
                  onClick={() => setStep({ open: 'recovery' })}
                >
                  {t('newCodes')}
                </Button>
                <Fault error={drawing.error} />
              </Card>
            </>
          )}
        </Answered>

        {open === 'password' && (
          <PasswordDialog onClose={onClose} onDone={() => setStep({ changed: 'password' })} />
        )}
        {open === 'recovery' && (
          <RecoveryDialog onClose={onClose} onDone={(codes) => setStep({ codes })} />
        )}
        {step && 'secret' in step && (
          <AuthenticatorDialog
            secret={step.secret}
            onClose={onClose}
            onDone={() => setStep({ changed: 'authenticator' })}
          />
        )}
      </Screen>
    </div>
  );
}
