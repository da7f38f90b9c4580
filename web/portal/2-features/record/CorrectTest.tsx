import type { ReactElement } from 'react';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Dialog } from '#ui/Dialog.tsx';
import { SelectField, TextField } from '#ui/Field.tsx';
import { useLanguage } from '#ui/language.tsx';
import { Message } from '#ui/Message.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { type Draft, useDraftFields } from '../../0-ground/session/drafts.ts';
import { instantAt, typedAt } from '../../0-ground/session/site-time.ts';
import type { TestDetails } from '../../1-parts/record/useTests.ts';

type Typed = Record<'code' | 'lot' | 'reason' | 'sampledAt' | 'why', string>;

const TYPED: Draft<Partial<Typed>> = {};

/** Sends only what staff touched, so that it undoes nothing that another desk has put right. */
export function CorrectTest({
  test,
  onClose,
}: {
  test: TestDetails;
  onClose(): void;
}): ReactElement {
  const t = useTexts('portal.details');
  const formTexts = useTexts('portal.registration');
  const language = useLanguage().language === 'de' ? 'de' : 'en';

  const offer = useAnswer('GET /api/sites/:id/offer', { params: { id: test.site.id } }).data;
  const correct = useChange('POST /api/tests/:id/corrections');
  const faultOf = useFieldFaults(correct.error);

  const { values: touched, change } = useDraftFields(TYPED, {});
  const stored: Typed = {
    code: test.kit?.code ?? '',
    lot: test.kit?.lot ?? '',
    reason: test.reasonId,
    sampledAt: typedAt(test.site, test.sampledAt),
    why: '',
  };
  const typed = { ...stored, ...touched };
  const isNew = (name: keyof Typed): boolean => typed[name] !== stored[name];

  const bind = (name: keyof Typed): { value: string; onChange(value: string): void } => ({
    value: typed[name],
    onChange: (value) => change({ [name]: value }),
  });

  const kits = [...(offer?.kits ?? []), ...(offer?.otherKits ?? [])].filter(
    ({ kind }) => kind === test.kind,
  );
  const listed = kits.find(({ code }) => code === typed.code);

  // The test's own reason may be one that is no longer offered.
  const reasons = new Map([
    [test.reasonId, test.reason?.[language] ?? test.reasonId],
    ...(offer?.reasons ?? []).map(({ id, name }) => [id, name[language]] as const),
  ]);

  function run(): void {
    const kit = { code: typed.code, lot: typed.lot.trim() || undefined };
    const body = {
      kit: isNew('code') || isNew('lot') ? kit : undefined,
      reason: isNew('reason') ? typed.reason : undefined,
      sampledAt: isNew('sampledAt') ? instantAt(test.site, typed.sampledAt) : undefined,
      why: typed.why,
    };

    correct.mutate({ params: { id: test.id }, body }, { onSuccess: onClose });
  }

  return (
    <Dialog
      title={t('correctTest')}
      onClose={onClose}
      confirm={{ label: t('saveCorrection'), busy: correct.isPending, run }}
    >
      <div className="columns">
        <SelectField
          label={t('kit')}
          required={false}
          options={[
            ...kits.map(({ code, name }) => ({ value: code, label: name })),
            { value: '', label: formTexts('otherKit') },
          ]}
          error={listed && faultOf('kit.code')}
          value={listed?.code ?? ''}
          onChange={(code) => change({ code, lot: '' })}
        />
        <TextField
          label={formTexts('kitCode')}
          maxLength={40}
          optional={!test.kit}
          error={listed ? undefined : faultOf('kit.code')}
          {...bind('code')}
        />
        <TextField
          label={t('lot')}
          maxLength={40}
          optional
          error={faultOf('kit.lot')}
          {...bind('lot')}
        />
        <SelectField
          label={t('reason')}
          options={[...reasons].map(([value, label]) => ({ value, label }))}
          error={faultOf('reason')}
          {...bind('reason')}
        />
      </div>
      <TextField
        label={t('sampledAt')}
        type="datetime-local"
        error={faultOf('sampledAt')}
        {...bind('sampledAt')}
      />
      {test.latest && isNew('sampledAt') && <Message>{t('timeGoesOut')}</Message>}
      <TextField label={t('why')} maxLength={250} error={faultOf('why')} {...bind('why')} />
      <Fault
        error={correct.error}
        wordings={['portal.details.faults', 'portal.registration.faults']}
      />
    </Dialog>
  );
}
