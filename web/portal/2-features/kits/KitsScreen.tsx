import { Package, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { dayAt } from '../../0-ground/session/site-time.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';
import { type Kit, KitDialog } from './KitDialog.tsx';

export function KitsScreen(): ReactElement {
  const t = useTexts('portal.kits');
  const [editing, setEditing] = useState<{ kit?: Kit }>();

  const add = (
    <Button icon={Plus} onClick={() => setEditing({})}>
      {t('add')}
    </Button>
  );

  return (
    <Screen title={t('title')} lead={t('lead')} actions={add}>
      <Answered query={useAnswer('GET /api/kits', {})}>
        {(kits) =>
          kits.length === 0 ? (
            <Empty icon={Package}>{t('none')}</Empty>
          ) : (
            <ul className="plain-list entries">
              {kits.map((kit) => (
                <KitEntry key={kit.id} kit={kit} onEdit={() => setEditing({ kit })} />
              ))}
            </ul>
          )
        }
      </Answered>
      {editing && <KitDialog kit={editing.kit} onClose={() => setEditing(undefined)} />}
    </Screen>
  );
}

function KitEntry({ kit, onEdit }: { kit: Kit; onEdit(): void }): ReactElement {
  const t = useTexts('portal.kits');
  const recordTexts = useTexts('portal.record');
  const today = dayAt(useWorkplace().site);
  const usable = kit.lots.filter(({ expiresOn }) => expiresOn >= today).length;

  return (
    <li className="entry">
      <div>
        <strong>{kit.name}</strong>
        <div className="muted small">
          <span className="code">{kit.code}</span> · {recordTexts(`kinds.${kit.kind}`)} ·{' '}
          {recordTexts('minutes', { count: kit.minutes })}
        </div>
      </div>
      <div className="row">
        {kit.retired && <Badge>{t('retiredBadge')}</Badge>}
        {kit.euId && <Badge tone="brand">{t('euListed')}</Badge>}
        {kit.lots.length > 0 && (
          <Badge tone={usable > 0 ? 'neutral' : 'warn'}>
            {t('usableLots', { usable, count: kit.lots.length })}
          </Badge>
        )}
        <Button look="outlined" aria-label={t('editNamed', { name: kit.name })} onClick={onEdit}>
          {t('edit')}
        </Button>
      </div>
    </li>
  );
}
