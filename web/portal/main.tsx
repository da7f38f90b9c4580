import { start } from '../ui/start.tsx';
import './frame/frame.css';
import { queries } from './api/queries.ts';
import { Portal } from './Portal.tsx';

start(<Portal />, ['de', 'en'], queries);
