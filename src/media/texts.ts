// Takes the words out of plain text, WebVTT, SRT and EPUB.
import { readFile, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { decodeHTML } from 'entities';
import { decodeText } from '../formats/decoding';
import { pathOfHref } from '../formats/epub/cover-path';
import { packageNameIn } from '../formats/epub/read';
import { attribute, descendants, readXml } from '../formats/xml';
import { withArchive } from '../formats/zip';
import { DerivativeKind } from '../values/derivatives';
import { checkSize, INPUT_LIMITS } from '../values/input-limits';
import { cleanLine, quoted } from '../values/text';
import { isTimedText, readCues, writeWebVtt } from '../values/webvtt';
import type { Conversion } from './conversion';
import { passagesOf, passagesOfCues } from './passages';

const LARGEST_TEXT_BYTES = 64 * 2 ** 20;
const LONGEST_HEADING = 200;

export async function convertText(conversion: Conversion): Promise<void> {
  const { input } = conversion.request;
  checkSize('it', (await stat(input)).size, LARGEST_TEXT_BYTES);
  const { text } = decodeText(await readFile(input));
  if (!isTimedText(text)) return conversion.addPassages(passagesOf(text));
  const cues = readCues(text);
  conversion.addPassages(passagesOfCues(cues));
  await conversion.addDerivative(DerivativeKind.CAPTIONS, async (file) => {
    await writeFile(file, writeWebVtt(cues));
    return undefined;
  });
}

/** The pages of e-books are often not well-formed, so this uses no parser. */
const wordsOfHtml = (html: string): string =>
  decodeHTML(
    html
      .replace(/<(head|script|style|rt)\b(?:[^<>]*[^<>/])?>[^]*?<\/\1>/gi, '')
      .replace(/<\/?(?:a|b|i|em|strong|span|small|u|ruby)\b[^<>]*>/gi, '')
      .replace(/<[^<>]*>/g, ' '),
  );

export function convertEpub(conversion: Conversion): Promise<void> {
  const options = { warn: () => undefined };
  return withArchive(conversion.request.input, async (archive) => {
    const packageName = await packageNameIn(archive, options);
    const opf = readXml(
      await archive.read(packageName, INPUT_LIMITS.bookMetadataBytes),
      quoted(packageName),
      options,
    );
    const hrefs = new Map(
      descendants(opf, 'item').map((item) => [attribute(item, 'id'), attribute(item, 'href')]),
    );
    for (const reference of descendants(opf, 'itemref')) {
      const href = pathOfHref(hrefs.get(attribute(reference, 'idref')) ?? '');
      const name = archive.find(path.posix.join(path.posix.dirname(packageName), href));
      if (!name) continue;
      const { text: html } = decodeText(await archive.read(name, LARGEST_TEXT_BYTES));
      // A page that is locked by DRM has no markup.
      if (!/<body\b/i.test(html)) continue;
      const heading = cleanLine(wordsOfHtml(/<h([1-3])\b[^]*?<\/h\1>/i.exec(html)?.[0] ?? ''));
      const section = heading.length > 0 && heading.length < LONGEST_HEADING ? heading : undefined;
      conversion.addPassages(passagesOf(wordsOfHtml(html), { section }));
    }
  });
}
