import './manage.css';
import {
  Building2,
  FileSignature,
  type LucideIcon,
  MapPin,
  Package,
  ScrollText,
  UserSearch,
  Users,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { inTwoLanguages, useTexts } from '#ui/language.tsx';
import { Screen } from '#ui/Screen.tsx';

const texts = inTwoLanguages({
  en: {
    title: 'Manage',
    places: {
      staff: ['Staff', 'Invitations, roles and sites'],
      sites: ['Sites', 'Opening hours, online booking and kits in use'],
      kits: ['Kits', 'The catalogue, with lots and expiry'],
      organisation: ['Organisation', 'Name, reasons for testing and retention periods'],
      people: ['Data requests', "Export, correct or erase one person's data"],
      wording: ['Wording', 'Consent texts and privacy notices'],
      log: ['Log', 'Who entered, changed or opened what'],
    },
  },
  de: {
    title: 'Verwaltung',
    places: {
      staff: ['Team', 'Einladungen, Rollen und Standorte'],
      sites: ['Standorte', 'Öffnungszeiten, Online-Buchung und genutzte Kits'],
      kits: ['Testkits', 'Der Katalog, mit Chargen und Verfall'],
      organisation: ['Organisation', 'Name, Testgründe und Aufbewahrungsfristen'],
      people: ['Betroffenenrechte', 'Daten einer Person exportieren, berichtigen oder löschen'],
      wording: ['Wortlaut', 'Einwilligungstexte und Datenschutzhinweise'],
      log: ['Protokoll', 'Wer was eingegeben, geändert oder geöffnet hat'],
    },
  },
});

const PLACES: [path: keyof (typeof texts)['en']['places'], icon: LucideIcon][] = [
  ['staff', Users],
  ['sites', MapPin],
  ['kits', Package],
  ['organisation', Building2],
  ['people', UserSearch],
  ['wording', FileSignature],
  ['log', ScrollText],
];

export const MANAGED_PATHS = PLACES.map(([path]) => `/${path}`);

export function ManageScreen(): ReactElement {
  const t = useTexts(texts);

  return (
    <Screen title={t.title}>
      <ul className="plain-list places">
        {PLACES.map(([path, Icon]) => (
          <li key={path} className="card place">
            <Icon size={28} aria-hidden />
            <div>
              <Link to={`/${path}`}>{t.places[path][0]}</Link>
              <p className="muted small">{t.places[path][1]}</p>
            </div>
          </li>
        ))}
      </ul>
    </Screen>
  );
}
