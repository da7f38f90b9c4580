import { type ReactElement, type ReactNode, useState } from 'react';
import { useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { OneOf } from '#ui/Choices.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { useFormats } from '#ui/formats.ts';
import { useLanguage } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { KINDS } from '../../1-parts/record/kinds.ts';
import { type KitChoice, type Offer, OTHER } from './useKitChoice.ts';
import type { Registration } from './useRegistration.ts';

export function TestFields({
  offer,
  registration,
}: {
  offer: Offer;
  registration: Registration;
}): ReactElement {
  const t = useTexts('portal.registration');
  const kinds = useTexts('portal.record.kinds');
  const language = useLanguage().language === 'de' ? 'de' : 'en';
  const { test, kit, error } = registration;
  const faultOf = useFieldFaults(error);

  const [wasLate] = useState(test.values.sampledAt !== '');
  const reasons = offer.reasons.map(({ id, name }) => ({ value: id, label: name[language] }));

  return (
    <>
      {offer.rapidPcr && (
        <OneOf
          label={t('kind')}
          options={KINDS.map((value) => ({ value, label: kinds(value) }))}
          inline
          {...test.bind('kind')}
        />
      )}
      <KitFields kit={kit} error={error}>
        <SelectField
          label={t('reason')}
          options={reasons}
          error={faultOf('reason')}
          {...test.bind('reason')}
        />
      </KitFields>

      <details open={wasLate}>
        <summary>{t('lateEntry')}</summary>
        <TextField
          label={t('sampledAt')}
          hint={t('sampledAtHint')}
          type="datetime-local"
          optional
          error={faultOf('sampledAt') && t('faults.sample-time')}
          {...test.bind('sampledAt')}
        />
      </details>
    </>
  );
}

interface KitFieldsProps {
  kit: KitChoice;
  error: Error | null;

  /** More fields for the same row. */
  children: ReactNode;
}

function KitFields({ kit, error, children }: KitFieldsProps): ReactElement {
  const t = useTexts('portal.registration');
  const formats = useFormats();
  const faultOf = useFieldFaults(error);
  const isTyped = kit.kitId === OTHER;

  const kits = kit.offered.map(({ id, name }) => ({ value: id, label: name }));
  const lots = kit.lots.map(({ number, expiresOn }) => ({
    value: number,
    label: t('lotUntil', { lot: number, day: formats.day(expiresOn) }),
  }));
  const lot = {
    label: t('lot'),
    value: kit.lot,
    error: faultOf('kit.lot'),
    onChange: (lot: string) => kit.change({ lot }),
  };

  return (
    <>
      <div className="columns">
        {kits.length > 0 && (
          <SelectField
            label={t('kit')}
            options={[...kits, { value: OTHER, label: t('otherKit') }]}
            required={false}
            error={isTyped ? undefined : faultOf('kit.code')}
            value={kit.kitId}
            onChange={(kitId) => kit.change({ kitId })}
          />
        )}
        {isTyped && (
          <TextField
            label={t('kitCode')}
            hint={kit.listed?.name}
            error={faultOf('kit.code')}
            optional={kits.length === 0}
            maxLength={40}
            value={kit.code}
            onChange={(code) => kit.change({ code })}
          />
        )}
        {lots.length > 0 ? (
          <SelectField {...lot} options={lots} />
        ) : (
          <TextField {...lot} maxLength={40} optional />
        )}
        {children}
      </div>

      {isTyped && kit.chosen && !kit.listed && <Message tone="warn">{t('unlistedKit')}</Message>}
      {!isTyped && lots.length === 0 && Boolean(kit.listed?.lots.length) && (
        <Message tone="warn">{t('lotsExpired')}</Message>
      )}
    </>
  );
}
