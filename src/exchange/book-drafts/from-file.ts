// Makes drafts of pasted text or of a file that was sent. It runs in a request, so it takes less than an import does.
import { createReadStream } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { formats } from '../../formats';
import { readCover } from '../../formats/ebook/covers';
import type { CoverImage, InputFile } from '../../formats/interchange';
import { headOf } from '../../formats/text-file';
import { checksumOf } from '../../storage/checksums';
import { inspect } from '../../storage/inspection';
import { causeOf, PlainError } from '../../values/errors';
import { checkSize } from '../../values/input-limits';
import { MEGABYTE } from '../../values/request-limits';
import { counted, joined } from '../../values/text';
import { type NamedStream, OpenSource } from '../import/source';
import { type BookDraft, type BookDrafts, draftOf, MAX_DRAFTS, noDrafts } from './drafts';
import { firstRecords } from './first-records';

/** As much as an import recognises a file by. */
const HEAD_BYTES = 64 * 1024;
/** Little of an e-book is read, but any other file may be parsed to its end. */
const MAX_EBOOK_MB = 256;
const MAX_OTHER_MB = 8;
export const MAX_COVER_MB = 5;
const MAX_PROBLEMS = 20;

async function withCover(draft: BookDraft, cover?: CoverImage): Promise<BookDraft> {
  if (!cover) return draft;
  const image = await readCover(cover);
  if (image.length > MAX_COVER_MB * MEGABYTE) {
    const warning = `The cover was left out: it is larger than the limit of ${MAX_COVER_MB} MB.`;
    return { ...draft, warnings: [...draft.warnings, warning] };
  }
  const { mediaType } = await inspect(cover.path, image);
  return { ...draft, cover: { name: cover.name, mediaType, base64: image.toString('base64') } };
}

async function draftsOfSaved(saved: string, name: string, encoding?: string): Promise<BookDrafts> {
  const open = (): AsyncIterable<Buffer> => createReadStream(saved);
  const file: InputFile = { path: saved, givenPath: saved, ...(await checksumOf(open())), open };
  const head = (await headOf(file, HEAD_BYTES)).subarray(0, HEAD_BYTES);
  const format = formats.find(({ recognises }) => recognises(head, saved, false, { encoding }));
  if (!format)
    return noDrafts(`${name}: It is in no known format, such as BibTeX, RIS, CSL-JSON, MARC or EPUB.`);
  if (!format.needsPath) checkSize('it', file.size, MAX_OTHER_MB * MEGABYTE);

  const { records, remarks, hasMore, hasArchivalUnits } = await firstRecords(format, file, encoding);
  const problems = remarks
    .slice(0, MAX_PROBLEMS)
    .map(({ where, message }) => `${joined(', ', name, where)}: ${message}`);
  const say = (message: string): number => problems.push(`${name}: ${message}`);
  if (remarks.length > MAX_PROBLEMS) say(`It has ${counted(remarks.length - MAX_PROBLEMS, 'more problem')}.`);
  if (hasMore)
    say(`It has more than ${MAX_DRAFTS} records, and only the first are shown. Import it to add them all.`);
  if (hasArchivalUnits) say('It describes archival units, which are no books. Import it to add those.');
  if (records.length + problems.length === 0) say('It has no records.');
  const drafts = await Promise.all(
    records.map(({ publication, warnings, cover }) => withCover(draftOf(publication, warnings), cover)),
  );
  return { drafts, problems };
}

/**
 * The file is saved by itself in a temporary folder, as for an import. Readers look for the files that it names only in
 * that folder, so they find none.
 */
async function draftsOfStream(
  name: string,
  open: () => Promise<NamedStream['bytes']>,
  encoding?: string,
): Promise<BookDrafts> {
  try {
    return await OpenSource.during(
      { streams: [{ name, bytes: await open() }] },
      async ({ paths, forUser }) => {
        const { drafts, problems } = await draftsOfSaved(paths[0] ?? '', name, encoding);
        return {
          drafts: drafts.map((draft) => ({ ...draft, warnings: draft.warnings.map(forUser) })),
          problems: problems.map(forUser),
        };
      },
    );
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    return noDrafts(`${name}: It cannot be read: ${causeOf(error)}.`);
  }
}

/** Pasted text is Unicode already, whatever encoding it declares. */
export const draftsOfText = (text: string): Promise<BookDrafts> =>
  draftsOfStream(
    'Pasted text',
    () => Promise.resolve(Readable.from([Buffer.from(text.trimStart())])),
    'utf-8',
  );

export const draftsOfFile = (
  { name, size }: { name: string; size: number },
  open: () => Promise<NamedStream>,
): Promise<BookDrafts> =>
  draftsOfStream(path.posix.basename(name), async () => {
    checkSize('it', size, MAX_EBOOK_MB * MEGABYTE);
    return (await open()).bytes;
  });
