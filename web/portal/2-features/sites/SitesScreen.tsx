import { ExternalLink, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Answered } from '#staff/0-requests/Fault.tsx';
import { Badge } from '#ui/Badge.tsx';
import { LinkButton } from '#ui/Button.tsx';
import { Screen } from '#ui/Screen.tsx';
import { useTexts } from '#ui/texts.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';

export function SitesScreen(): ReactElement {
  const t = useTexts('portal.sites');

  const add = (
    <LinkButton to="/sites/new" icon={Plus}>
      {t('add')}
    </LinkButton>
  );

  return (
    <Screen title={t('title')} actions={add}>
      <Answered query={useAnswer('GET /api/sites', {})}>
        {(sites) => (
          <ul className="plain-list entries">
            {sites.map((site) => (
              <li key={site.id} className="entry">
                <div>
                  <strong>{site.name}</strong>
                  <div className="muted small">{site.address}</div>
                </div>
                <div className="row">
                  {site.closed && <Badge>{t('closedBadge')}</Badge>}
                  {!site.closed && site.slotCapacity > 0 && site.hours.length > 0 && (
                    <LinkButton
                      to={`/book/${site.id}`}
                      target="_blank"
                      look="quiet"
                      icon={ExternalLink}
                    >
                      {t('bookingPage')}
                    </LinkButton>
                  )}
                  <LinkButton
                    to={`/sites/${site.id}`}
                    look="outlined"
                    aria-label={t('editNamed', { name: site.name })}
                  >
                    {t('edit')}
                  </LinkButton>
                </div>
              </li>
            ))}
          </ul>
        )}
      </Answered>
    </Screen>
  );
}
