import type { ReactElement } from 'react';
import { LANGUAGES, type Language } from '#locales/languages.ts';
import { Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { ApiError } from '#staff/0-requests/request.ts';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { TextArea, TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useChange } from '../../0-ground/api/queries.ts';
import { CONSENTS, fromForm, NOTICES, type Texts, toForm, VOICES } from './wording-form.ts';

export interface Draft {
  /** Of the version that it starts from. */
  name: string;
  texts: Texts;
  builtIn: Texts;
  follows: number;
}

interface WordingEditorProps {
  language: Language;
  draft: Draft;
  onClose(isSaved: boolean): void;
}

export function WordingEditor({ language, draft, onClose }: WordingEditorProps): ReactElement {
  const t = useTexts('portal.wording');
  const { values, change } = useFields(toForm(draft.texts));
  const saving = useChange('POST /api/wording/:language/versions');
  const faultOf = useFieldFaults(saving.error);
  const faults = saving.error instanceof ApiError ? saving.error.fields : [];

  const save = (): void => {
    const body = { follows: draft.follows, texts: fromForm(values, draft.builtIn) };

    saving.mutate({ params: { language }, body }, { onSuccess: () => onClose(true) });
  };

  return (
    <Screen title={draft.name} lead={`${LANGUAGES[language].name} · ${t('editorLead')}`}>
      <Form className="stack loose" onSubmit={save}>
        {CONSENTS.map((name) => (
          <Card key={name} title={t(`consents.${name}`)}>
            <div className="columns wide">
              {VOICES.map((voice) => (
                <TextArea
                  key={voice}
                  label={t(`voices.${voice}`)}
                  lang={language}
                  error={faultOf(`texts.consents.${name}.${voice}`) && t('consentRule')}
                  value={values[name][voice]}
                  onChange={(text) => change({ [name]: { ...values[name], [voice]: text } })}
                />
              ))}
            </div>
          </Card>
        ))}

        {NOTICES.map((name) => (
          <Card key={name} title={t(`notices.${name}`)}>
            <TextField
              label={t('noticeTitle')}
              lang={language}
              error={faultOf(`texts.${name}.title`)}
              value={values[name].title}
              onChange={(title) => change({ [name]: { ...values[name], title } })}
            />
            <TextArea
              label={t('noticeText')}
              hint={t('markupHint')}
              rows={14}
              lang={language}
              error={
                faults.some((path) => path.startsWith(`texts.${name}.sections`))
                  ? t('noticeRule')
                  : undefined
              }
              value={values[name].markup}
              onChange={(markup) => change({ [name]: { ...values[name], markup } })}
            />
          </Card>
        ))}

        <Fault error={saving.error} wordings="portal.wording.faults" />
        <div className="row">
          <Button type="submit" busy={saving.isPending}>
            {t('save')}
          </Button>
          <Button look="outlined" onClick={() => onClose(false)}>
            {t('discard')}
          </Button>
        </div>
      </Form>
    </Screen>
  );
}
