import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, inject, onTestFinished } from 'vitest';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { violationsOn } from './axe.ts';
import { scratchFolder } from './storage.ts';

export const SIZES = { phone: { width: 390, height: 844 }, desk: { width: 1280, height: 800 } };

const CAMERA = { width: 640, height: 480 };

/** The browser's own PDF viewer loads its parts from `chrome:` and `chrome-extension:`. */
const STAYS_HERE = /^(blob:|data:|chrome:|chrome-extension:|http:\/\/127\.0\.0\.1:)/;

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });

/**
 * A real browser with a camera that shows what `showToCamera` was given. The test fails on a
 * script error, a breach of the content security policy, or a request to a third party.
 */
export async function startBrowser() {
  const film = join(scratchFolder(), 'camera.y4m');
  const complaints = [];

  writeFileSync(film, filmOf());
  const browser = await chromium.launch({
    executablePath: inject('chromium'),
    args: [
      inject('chromiumSwitch'),
      '--use-fake-ui-for-media-stream',
      '--use-fake-device-for-media-stream',
      `--use-file-for-fake-video-capture=${film}`,
    ],
  });

  onTestFinished(async () => {
    await browser.close();
    expect(complaints).toEqual([]);
  });

  /** A device of its own, with its own storage. */
  async function device(size, options = {}) {
    const context = await browser.newContext({
      viewport: SIZES[size],
      locale: 'en-GB',
      timezoneId: 'Europe/Berlin',
      ...options,
    });
    context.setDefaultTimeout(30_000);

    context.on('weberror', (event) => complaints.push(event.error().message));
    context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) complaints.push(message.text());
    });
    context.on('request', (request) => {
      if (!STAYS_HERE.test(request.url())) complaints.push(request.url());
    });

    return context.newPage();
  }

  return {
    desk: (options) => device('desk', options),
    phone: (options) => device('phone', options),

    /** Call it before the camera is opened. */
    showToCamera: (png) => writeFileSync(film, filmOf(PNG.sync.read(png))),
  };
}

export async function readCode(png) {
  const [code] = await readBarcodes(new Uint8Array(png), { textMode: 'Plain' });

  return code?.text;
}

/**
 * Holds the screen to axe's rules and to its width, at both sizes and in both colour schemes, and
 * leaves its pictures in `test-output`.
 */
export async function inspect(page, name) {
  const original = page.viewportSize();
  mkdirSync('test-output', { recursive: true });

  for (const [size, colorScheme] of [
    ['phone', 'dark'],
    ['phone', 'light'],
    ['desk', 'light'],
  ]) {
    await page.setViewportSize(SIZES[size]);
    await page.emulateMedia({ colorScheme });

    const found = await violationsOn(page);
    expect(found, `${name} at ${size} size, ${colorScheme}`).toEqual([]);

    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect(overflow, `${name} is wider than a ${size}`).toBeLessThanOrEqual(0);

    if (colorScheme === 'light')
      await page.screenshot({ path: `test-output/${name}-${size}.png`, fullPage: true });
  }

  await page.setViewportSize(original);
}

/** One grey frame in the YUV4MPEG format, with the picture in its middle. */
function filmOf(picture = { width: 0, height: 0 }) {
  const { width, height } = CAMERA;
  const brightness = Buffer.alloc(width * height, 200);
  const [left, top] = [(width - picture.width) >> 1, (height - picture.height) >> 1];

  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      brightness[(top + y) * width + left + x] = picture.data[(y * picture.width + x) * 4 + 1];
    }
  }

  const header = `YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\nFRAME\n`;
  return Buffer.concat([Buffer.from(header), brightness, Buffer.alloc((width * height) / 2, 128)]);
}
