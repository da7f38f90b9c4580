import type { ReactElement } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Answered, Fault, useFieldFaults } from '#staff/0-requests/Fault.tsx';
import { Button } from '#ui/Button.tsx';
import { Card } from '#ui/Card.tsx';
import { Checkbox } from '#ui/Choices.tsx';
import { TextField } from '#ui/Field.tsx';
import { Form } from '#ui/Form.tsx';
import { NotFoundScreen, Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useFields } from '#ui/useFields.ts';
import { useAnswer, useChange } from '../../0-ground/api/queries.ts';
import { BookingFields } from './BookingFields.tsx';
import { KitChoice } from './KitChoice.tsx';
import { fromTyped, type Site, toTyped } from './typed-site.ts';

export function SiteScreen(): ReactElement {
  const { id } = useParams();

  return (
    <Answered query={useAnswer('GET /api/sites', {})}>
      {(sites) => {
        const site = sites.find((other) => other.id === id);

        return site || id === 'new' ? <SiteForm site={site} /> : <NotFoundScreen />;
      }}
    </Answered>
  );
}

function SiteForm({ site }: { site: Site | undefined }): ReactElement {
  const t = useTexts('portal.sites');
  const navigate = useNavigate();
  const fields = useFields(toTyped(site));
  const { bind } = fields;

  const add = useChange('POST /api/sites');
  const change = useChange('PUT /api/sites/:id');
  const { error, isPending } = site ? change : add;
  const faultOf = useFieldFaults(error);

  function save(): void {
    const body = fromTyped(fields.values);
    const after = { onSuccess: () => navigate('/sites') };

    if (site) change.mutate({ params: { id: site.id }, body }, after);
    else add.mutate({ body }, after);
  }

  return (
    <Screen title={site?.name ?? t('add')}>
      <Form className="stack loose" onSubmit={save}>
        <div className="columns wide">
          <div className="stack loose">
            <Card title={t('place')}>
              <TextField
                label={t('name')}
                maxLength={80}
                error={faultOf('name')}
                {...bind('name')}
              />
              <TextField
                label={t('address')}
                maxLength={200}
                error={faultOf('address')}
                {...bind('address')}
              />
              <div className="columns">
                <TextField
                  label={t('timeZone')}
                  maxLength={64}
                  error={faultOf('timeZone') && t('wrongZone')}
                  {...bind('timeZone')}
                />
                <TextField
                  label={t('phone')}
                  type="tel"
                  maxLength={40}
                  optional
                  {...bind('phone')}
                />
              </div>
              <TextField
                label={t('bsnr')}
                hint={t('bsnrHint')}
                inputMode="numeric"
                optional
                error={faultOf('bsnr') && t('bsnrHint')}
                {...bind('bsnr')}
              />
              <TextField
                label={t('healthOffice')}
                maxLength={200}
                optional
                {...bind('healthOffice')}
              />
              {site && <Checkbox label={t('closed')} hint={t('closedHint')} {...bind('closed')} />}
            </Card>
            <Card title={t('tests')}>
              <Checkbox label={t('rapidPcr')} {...bind('rapidPcr')} />
              <KitChoice {...bind('kitIds')} />
            </Card>
          </div>
          <Card title={t('booking')}>
            <BookingFields fields={fields} error={error} siteId={site?.id} />
          </Card>
        </div>

        <Fault error={error} wordings="portal.sites.faults" />
        <div>
          <Button type="submit" busy={isPending}>
            {t('save')}
          </Button>
        </div>
      </Form>
    </Screen>
  );
}
