/** Keeps the app offline: all of its code, and of its languages those that the device has shown. */

import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  precacheAndRoute,
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { CATALOGUE_CACHE } from './0-storage/catalogue-cache.ts';

/** The compiler's library for workers cannot stand beside the one for pages. */
declare const self: {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ focus(): Promise<unknown> }[]>;
    openWindow(url: string): Promise<unknown>;
  };
  addEventListener(
    type: 'install' | 'activate' | 'notificationclick',
    listener: (event: WorkerEvent) => void,
  ): void;
};

interface WorkerEvent {
  notification?: Notification;
  waitUntil(work: Promise<unknown>): void;
}

const files = self.__WB_MANIFEST;
const catalogues = files.filter(({ url }) => languageOf(url)).map(({ url }) => `/${url}`);

precacheAndRoute(files.filter(({ url }) => !languageOf(url)));
cleanupOutdatedCaches();

registerRoute(
  new NavigationRoute(createHandlerBoundToURL('index.html'), {
    denylist: [/^\/version\//, /^\/openapi\.json/],
  }),
);

// The first visit is offline-ready at once. An update waits until the app is closed.
self.addEventListener('install', (event) => event.waitUntil(renewCatalogues()));
self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([self.clients.claim(), dropOldCatalogues()])),
);

self.addEventListener('notificationclick', (event) => {
  event.notification?.close();
  event.waitUntil(showApp());
});

async function showApp(): Promise<void> {
  const [open] = await self.clients.matchAll();

  await (open ? open.focus() : self.clients.openWindow('/'));
}

function languageOf(url: string): string | undefined {
  return /\.([^./]+)\.[^./]+\.json$/.exec(url)?.[1];
}

/** An update is not installed without its texts, since it may first be opened offline. */
async function renewCatalogues(): Promise<void> {
  if (!self.registration.active) return;

  const cache = await caches.open(CATALOGUE_CACHE);
  const shown = new Set((await cache.keys()).map(({ url }) => languageOf(url)));

  // Release 0.1.0 kept no catalogue, and a worker cannot read which language was chosen there.
  await cache.addAll(catalogues.filter((url) => shown.size === 0 || shown.has(languageOf(url))));
}

async function dropOldCatalogues(): Promise<void> {
  const cache = await caches.open(CATALOGUE_CACHE);

  for (const request of await cache.keys()) {
    if (!catalogues.includes(new URL(request.url).pathname)) await cache.delete(request);
  }
}
