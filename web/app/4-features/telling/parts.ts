export { NotificationOffer, NotificationsTile } from './entrances.tsx';
export { Notices } from './Notices.tsx';
export { Watch } from './Watch.ts';
