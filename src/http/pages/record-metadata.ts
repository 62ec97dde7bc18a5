// What a record's page tells programs: JSON-LD, the tags that reference managers read, and Signposting links.
import { writers } from '../../formats';
import type { ExportedKind } from '../../formats/exported';
import { contextObject } from '../../formats/page-tags/coins';
import { highwireTags } from '../../formats/page-tags/highwire';
import type { Reference } from '../../formats/page-tags/reference';
import { JSON_LD, schemaOrgJson, type Thing } from '../../formats/schema-org';
import type { HeldFile } from '../../formats/schema-org/properties';
import type { Writer } from '../../formats/writer';
import { fileAddress } from '../../values/file-names';
import { type Content, Markup, markup } from './markup';

export interface RecordMetadata {
  thing: Thing;
  /** What the record is exported as. A work or an expression stands for its editions. */
  exportedAs?: ExportedKind;
  reference?: Reference;
  files?: HeldFile[];
}

export interface DescribedRecord extends RecordMetadata {
  baseUrl: string;
  address: string;
  name: string;
}

export interface RecordFormat extends Pick<Writer, 'name' | 'mediaType'> {
  /** JSON-LD has none, since it is part of the page. */
  writer?: Writer;
}

/** The formats that a record's address gives besides its page. */
export const RECORD_FORMATS: RecordFormat[] = [
  ...writers
    .filter(({ name }) => ['biblatex', 'ris', 'csl-json', 'marcxml'].includes(name))
    .map((writer) => ({ name: writer.name, mediaType: writer.mediaType, writer })),
  { name: 'json-ld', mediaType: JSON_LD },
];

export const formatsOf = ({ exportedAs }: RecordMetadata): RecordFormat[] =>
  RECORD_FORMATS.filter(({ writer }) => !writer || (exportedAs && writer.kinds.includes(exportedAs)));

export const jsonLdOf = ({ address, name, thing }: DescribedRecord): string =>
  schemaOrgJson(address, name, thing);

/** A header has room for only so many links. */
const MOST_FILES = 5;

const openFilesOf = ({ files = [] }: RecordMetadata): HeldFile[] =>
  files.filter(({ openAccess }) => openAccess).slice(0, MOST_FILES);

function signposts(record: DescribedRecord): { rel: string; href: string; type?: string }[] {
  const { address, baseUrl, thing } = record;
  return [
    { rel: 'cite-as', href: address },
    ...[[thing['@type']].flat()[0] ?? 'Thing', 'AboutPage'].map((type) => ({
      rel: 'type',
      href: `https://schema.org/${type}`,
    })),
    ...formatsOf(record).map(({ name, mediaType }) => ({
      rel: 'describedby',
      href: `${address}?format=${name}`,
      type: mediaType,
    })),
    ...openFilesOf(record).map(({ id, mediaType }) => ({
      rel: 'item',
      href: `${baseUrl}/files/${id}`,
      type: mediaType,
    })),
  ];
}

export const linkHeaderOf = (record: DescribedRecord): string =>
  signposts(record)
    .map(({ rel, href, type }) => `<${new URL(href).href}>; rel="${rel}"${type ? `; type="${type}"` : ''}`)
    .join(', ');

export function headElements(record: DescribedRecord): Content {
  const { reference, address, baseUrl } = record;
  const pdf = openFilesOf(record).find(({ mediaType }) => mediaType === 'application/pdf');
  const tags = reference ? highwireTags(reference, address, pdf && fileAddress(baseUrl, pdf)) : [];
  return [
    // The JSON-LD has the types.
    signposts(record)
      .filter(({ rel }) => rel !== 'type')
      .map(
        ({ rel, href, type }) =>
          markup`<link rel="${rel}" href="${href}"${type && markup` type="${type}"`}>\n`,
      ),
    tags.map(([name, content]) => markup`<meta name="${name}" content="${content}">\n`),
    // `<` is escaped, so that no value can close the element.
    new Markup(() => `<script type="${JSON_LD}">${jsonLdOf(record).replaceAll('<', '\\u003c')}</script>`),
  ];
}

export const coinsOf = ({ reference, address }: DescribedRecord): Content =>
  reference && markup`<span class="Z3988" title="${contextObject(reference, address)}"></span>`;
