import { VitePWA } from 'vite-plugin-pwa';
import { webBuild } from '../build.config.ts';

export default webBuild('app', [
  VitePWA({
    strategies: 'injectManifest',
    srcDir: '.',
    filename: 'sw.ts',
    injectRegister: 'script-defer',
    manifest: {
      name: 'Befund',
      short_name: 'Befund',
      description: 'Ihr Testergebnis auf Ihrem Telefon.',
      lang: 'de',
      theme_color: '#0a5c6b',
      background_color: '#f3f6f7',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
      ],
    },
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: [
        '**/*.{html,js,mjs,css,wasm,svg}',
        '**/*{latin,cyrillic,arabic}*.woff2',
        'assets/*.json',
      ],
    },
  }),
]);
