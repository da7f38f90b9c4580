import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { AnyOf } from '#ui/Choices.tsx';
import { SelectField } from '#ui/Field.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';

/** The first of the ids is the site's default. Without any, it offers every kit. */
export function KitChoice({
  value,
  onChange,
}: {
  value: string[];
  onChange(kitIds: string[]): void;
}): ReactElement {
  const t = useTexts('portal.sites');
  const [first = ''] = value;

  const withFirst = (kitId: string, all: string[]): void =>
    onChange(all.includes(kitId) ? [kitId, ...all.filter((other) => other !== kitId)] : all);

  return (
    <Answered query={useAnswer('GET /api/kits', {})}>
      {(kits) => {
        const options = kits
          .filter(({ id, retired }) => !retired || value.includes(id))
          .map(({ id, name, code }) => ({ value: id, label: name, hint: code }));

        if (options.length === 0) return <Link to="/kits">{t('noKits')}</Link>;

        return (
          <>
            <AnyOf
              label={t('kits')}
              options={options}
              value={value}
              onChange={(all) => withFirst(first, all)}
            />
            <p className="muted small">{t(value.length === 0 ? 'allKits' : 'ownKits')}</p>
            {value.length > 1 && (
              <SelectField
                label={t('defaultKit')}
                options={options.filter((option) => value.includes(option.value))}
                value={first}
                onChange={(kitId) => withFirst(kitId, value)}
              />
            )}
          </>
        );
      }}
    </Answered>
  );
}
