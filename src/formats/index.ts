import { archiveCsv } from './archive-csv';
import { authorityCsv } from './authority-csv';
import { bibtex } from './bibtex';
import { biblatexWriter } from './bibtex/write';
import { bookCsv } from './book-csv';
import { calibre } from './calibre';
import { cbz, comicInfo } from './cbz';
import { cslJson, cslJsonWriter } from './csl-json';
import { eacCpf } from './eac-cpf';
import { ead, eadWriter } from './ead';
import { epub, opf } from './epub';
import { exportCsv, sheetWriters } from './export-csv';
import type { Format } from './interchange';
import { jsonlWriter } from './jsonl';
import { marcFormats, marcXmlWriter } from './marc';
import { oaiDcWriter } from './oai-dc';
import { ris, risWriter } from './ris';
import type { Writer } from './writer';

// The first format that recognises a file takes it. Archive sheets come before book lists, since they may have
// those columns too.
export const formats: Format[] = [
  epub,
  cbz,
  calibre,
  opf,
  comicInfo,
  ...marcFormats,
  ead,
  eacCpf,
  ris,
  cslJson,
  exportCsv,
  authorityCsv,
  archiveCsv,
  bibtex,
  bookCsv,
];

/** The `--format` that reads no file: each is attached to the item that its name gives the code of. */
export const DEPOSIT = 'deposit';

/** The whole graph. It is not made of publications and units, so `exchange` reads and writes it by itself. */
export const DUMP = 'dump';

export const FORMAT_NAMES = [...formats.flatMap(({ names }) => names), DUMP, DEPOSIT];

/** The export command and the search route offer each of these, and OAI-PMH those that have `xml`. */
export const writers: Writer[] = [
  ...sheetWriters,
  biblatexWriter,
  cslJsonWriter,
  risWriter,
  jsonlWriter,
  oaiDcWriter,
  marcXmlWriter,
  eadWriter,
]; // prettier-ignore
