import { type ReactElement, useState } from 'react';
import { useFormats } from '#ui/formats.ts';
import { Pager } from '#ui/Pager.tsx';
import { Table } from '#ui/Table.tsx';
import { useTexts } from '#ui/texts.ts';
import type { Preview } from './useList.ts';

const PAGE = 15;

type Person = Preview['people'][number];

const joined = (parts: (string | undefined)[], between = ', '): string =>
  parts.filter(Boolean).join(between);

export function PeopleTable({ people }: { people: Person[] }): ReactElement {
  const t = useTexts('portal.roster');
  const formats = useFormats();
  const [wanted, setPage] = useState(1);

  const pages = Math.ceil(people.length / PAGE);
  const page = Math.min(wanted, pages);

  const detailsOf = (one: Person): string =>
    joined(
      [
        one.sex && t(`sexes.${one.sex}`),
        joined([one.street, joined([one.postcode, one.city], ' '), one.country]),
        ...[one.phone, one.email, one.facility, one.note],
      ],
      ' · ',
    );

  return (
    <div className="stack">
      <Table label={t('people')} columns={t.list('columns')}>
        {people.slice((page - 1) * PAGE, page * PAGE).map((one) => (
          <tr key={JSON.stringify(one)}>
            <td>{one.familyName}</td>
            <td>{one.givenName}</td>
            <td className="digits">{formats.day(one.birthDate)}</td>
            <td className="small">{detailsOf(one)}</td>
          </tr>
        ))}
      </Table>
      <Pager page={page} pages={pages} onChange={setPage} />
    </div>
  );
}
