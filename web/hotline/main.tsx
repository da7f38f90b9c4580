import { start } from '#ui/start.tsx';
import '../portal/frame/frame.css';
import './hotline.css';
import { queries } from '../portal/api/queries.ts';
import { Hotline } from './Hotline.tsx';

start(<Hotline />, ['de', 'en'], queries);
