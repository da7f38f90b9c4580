import { cataloguesAt } from '#ui/catalogues.ts';
import { start } from '#ui/start.tsx';
import '../portal/frame/frame.css';
import './hotline.css';
import { queries } from '../portal/api/queries.ts';
import { Hotline } from './Hotline.tsx';

start(
  <Hotline />,
  cataloguesAt(
    import.meta.glob<string>('../../src/locales/{de,en}/ui.json', {
      query: '?url',
      import: 'default',
      eager: true,
    }),
  ),
  queries,
);
