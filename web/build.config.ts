import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import type { Plugin, PluginOption, UserConfig } from 'vite';

const COMPRESSIBLE = /\.(js|mjs|css|json|wasm)$/;
const CATALOGUE = /locales\/([^/]+)\/[^/]+\.json$/;

/** How the web apps are built into `dist/web`. */
export function webBuild(
  name: 'portal' | 'app' | 'hotline',
  plugins: PluginOption[] = [],
): UserConfig {
  const outDir = fileURLToPath(new URL(`../dist/web/${name}`, import.meta.url));

  return {
    root: fileURLToPath(new URL(name, import.meta.url)),
    plugins: [react(), ...plugins, precompress(join(outDir, 'assets'))],
    logLevel: 'warn',

    build: {
      outDir,
      emptyOutDir: true,
      reportCompressedSize: false,

      // The content security policy allows no inlined fonts or scripts.
      assetsInlineLimit: 0,

      rolldownOptions: { output: { assetFileNames } },

      // The PDF writer is this large, and loads only for an export.
      chunkSizeWarningLimit: 700,
    },
  };
}

/** A catalogue's name says its language: `assets/app.de.<hash>.json`. */
function assetFileNames({ originalFileNames }: { originalFileNames: string[] }): string {
  const language = CATALOGUE.exec(originalFileNames[0] ?? '')?.[1];

  return language ? `assets/[name].${language}.[hash].json` : 'assets/[name]-[hash][extname]';
}

/** Compresses once here, so that the server never does. */
function precompress(folder: string): Plugin {
  const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

  return {
    name: 'precompress',
    writeBundle() {
      for (const name of readdirSync(folder).filter((file) => COMPRESSIBLE.test(file))) {
        const content = readFileSync(join(folder, name));

        writeFileSync(join(folder, `${name}.br`), brotliCompressSync(content, brotli));
        writeFileSync(join(folder, `${name}.gz`), gzipSync(content, { level: 9 }));
      }
    },
  };
}
