import { Package, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Badge } from '#ui/Badge.tsx';
import { Button } from '#ui/Button.tsx';
import { useTexts } from '#ui/language.tsx';
import { Empty } from '#ui/Message.tsx';
import { Screen } from '#ui/Screen.tsx';
import { Answered } from '../api/Fault.tsx';
import { useAnswer } from '../api/queries.ts';
import { dayAt } from '../frame/site-time.ts';
import { useWorkplace } from '../session/workplace.tsx';
import { testTexts } from '../tests/texts.ts';
import { type Kit, KitDialog } from './KitDialog.tsx';
import { kitTexts } from './texts.ts';

export function KitsScreen(): ReactElement {
  const t = useTexts(kitTexts);
  const [editing, setEditing] = useState<{ kit?: Kit }>();

  const add = (
    <Button icon={Plus} onClick={() => setEditing({})}>
      {t.add}
    </Button>
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={add}>
      <Answered query={useAnswer('GET /api/kits', {})}>
        {(kits) =>
          kits.length === 0 ? (
            <Empty icon={Package}>{t.none}</Empty>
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
  const t = useTexts(kitTexts);
  const { kinds, minutes } = useTexts(testTexts);
  const today = dayAt(useWorkplace().site);
  const usable = kit.lots.filter(({ expiresOn }) => expiresOn >= today).length;

  return (
    <li className="entry">
      <div>
        <strong>{kit.name}</strong>
        <div className="muted small">
          <span className="code">{kit.code}</span> · {kinds[kit.kind]} · {minutes(kit.minutes)}
        </div>
      </div>
      <div className="row">
        {kit.retired && <Badge>{t.retiredBadge}</Badge>}
        {kit.euId && <Badge tone="brand">{t.euListed}</Badge>}
        {kit.lots.length > 0 && (
          <Badge tone={usable > 0 ? 'neutral' : 'warn'}>
            {t.usableLots(usable, kit.lots.length)}
          </Badge>
        )}
        <Button look="outlined" aria-label={`${t.edit}: ${kit.name}`} onClick={onEdit}>
          {t.edit}
        </Button>
      </div>
    </li>
  );
}
