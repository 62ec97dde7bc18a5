// Takes the words out of a PDF, and draws its first page.
import { open } from 'node:fs/promises';
import path from 'node:path';
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist' with { 'resolution-mode': 'import' };
import { PlainError } from '../values/errors';
import type { Conversion } from './conversion';
import { passagesOf } from './passages';
import { addSmallPictures } from './pictures';

const LONGEST_SIDE = 1000;
const MOST_PIXELS_OF_AN_IMAGE = 100_000_000;

/** What pdf.js uses under Node to draw on. */
interface CanvasFactory {
  create(width: number, height: number): { canvas: { toBuffer(type: 'image/png'): Buffer } };
}

const resources = (folder: string): string =>
  `${path.dirname(require.resolve('pdfjs-dist/package.json'))}/${folder}/`;

/** Reads only the parts that pdf.js asks for, since a book of scans may have gigabytes. */
async function openDocument(input: string): Promise<PDFDocumentProxy> {
  const { getDocument, PDFDataRangeTransport } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const file = await open(input);
  const range = new PDFDataRangeTransport((await file.stat()).size, null);
  range.requestDataRange = (begin, end) => {
    void file
      .read(new Uint8Array(end - begin), 0, end - begin, begin)
      .then(({ buffer }) => range.onDataRange(begin, buffer));
  };
  const { promise } = getDocument({
    range,
    disableAutoFetch: true,
    isEvalSupported: false,
    maxImageSize: MOST_PIXELS_OF_AN_IMAGE,
    cMapUrl: resources('cmaps'),
    standardFontDataUrl: resources('standard_fonts'),
    wasmUrl: resources('wasm'),
    verbosity: 0,
  });
  return promise.catch((error: unknown) => {
    throw (error as Error).name === 'PasswordException'
      ? new PlainError('it is locked with a password')
      : error;
  });
}

async function wordsOf(page: PDFPageProxy): Promise<string> {
  const { items } = await page.getTextContent();
  const text = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
  return text.replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, '');
}

async function draw(document: PDFDocumentProxy, page: PDFPageProxy): Promise<Buffer> {
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: LONGEST_SIDE / Math.max(width, height) });
  const { canvas } = (document.canvasFactory as CanvasFactory).create(
    Math.ceil(viewport.width),
    Math.ceil(viewport.height),
  );
  await page.render({ canvas: canvas as never, viewport }).promise;
  return canvas.toBuffer('image/png');
}

export async function convertPdf(conversion: Conversion): Promise<void> {
  const document = await openDocument(conversion.request.input);
  try {
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      conversion.addPassages(passagesOf(await wordsOf(page), { page: number }));
      page.cleanup();
    }
  } finally {
    await addSmallPictures(conversion, await draw(document, await document.getPage(1)));
  }
}
