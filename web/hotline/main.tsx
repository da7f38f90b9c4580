import { start } from '#ui/start.tsx';
import '#staff/frame.css';
import './hotline.css';
import { queries } from '#staff/0-requests/query-client.ts';
import { catalogues } from './catalogues.ts';
import { Hotline } from './Hotline.tsx';

start(<Hotline />, catalogues, queries);
