// The `<header>` and `<record>` elements, for GetRecord, ListIdentifiers and ListRecords.
import { NOBODY } from '../../catalogue/access/viewer';
import type { HarvestEntry } from '../../catalogue/changes/harvest';
import { timeOfPosition } from '../../catalogue/changes/positions';
import { readExported } from '../../exchange/export/records';
import { subtreeIds } from '../../exchange/export/selection';
import { exportTexts, type InTurn } from '../../exchange/export/stream';
import { element, textElement, Xml, type XmlContent } from '../../formats/xml/write';
import { datestamp } from './datestamps';
import type { MetadataFormat } from './metadata-formats';
import { identifierOf, type Repository } from './repository';
import { setSpecsOf } from './sets';

export function headerElement(
  repository: Repository,
  entry: HarvestEntry,
  isDeleted = !entry.isPresent,
): Xml {
  return element(
    'header',
    { status: isDeleted && 'deleted' },
    textElement('identifier', identifierOf(repository, entry.id)),
    textElement('datestamp', datestamp(timeOfPosition(entry.position))),
    setSpecsOf(entry, isDeleted).map((spec) => textElement('setSpec', spec)),
  );
}

/** The content of a response: all of it, or its pieces as they are read. */
export type Answer = XmlContent | AsyncGenerator<XmlContent>;

async function* treeRecord(
  repository: Repository,
  { writer }: MetadataFormat,
  entry: HarvestEntry,
  inTurn?: InTurn,
): AsyncGenerator<Xml> {
  const { db, baseUrl } = repository;
  const ids = entry.isPresent ? await subtreeIds(db, NOBODY, entry.id) : [];
  const texts = exportTexts(db, {
    viewer: NOBODY,
    baseUrl,
    writer,
    ids,
    beginLongExport: inTurn && (() => Promise.resolve(inTurn)),
  });
  const start = (await texts.next()).value as string;
  // The fonds may have been hidden since the change log was read.
  if (!start) {
    yield element('record', {}, headerElement(repository, entry, true));
    return;
  }
  yield new Xml(
    `<record>${headerElement(repository, entry).markup}<metadata>${start.replace(/^<\?xml.*?\?>/, '')}`,
  );
  for await (const text of texts) yield new Xml(text);
  yield new Xml('</metadata></record>');
}

/** `end` follows the last record. Finding aids are streamed, since one may have tens of thousands of units. */
export async function recordElements(
  repository: Repository,
  format: MetadataFormat,
  entries: HarvestEntry[],
  end?: Xml,
): Promise<Answer> {
  const { element: elementOf } = format;
  if (!elementOf) {
    const inTurn = await repository.beginLongExport?.();
    return (async function* () {
      for (const entry of entries) yield* treeRecord(repository, format, entry, inTurn);
      yield end;
    })();
  }
  const ids = entries.filter(({ isPresent }) => isPresent).map(({ id }) => id);
  const exported = await readExported(repository.db, NOBODY, repository.baseUrl, ids);
  const records = new Map(exported.map((record) => [record.id, record]));
  const elements = entries.map((entry) => {
    // A record that was hidden or deleted after the change log was read is reported as deleted.
    const record = records.get(entry.id);
    const metadata = record && element('metadata', {}, new Xml(elementOf(record)));
    return element('record', {}, headerElement(repository, entry, !record), metadata);
  });
  return [elements, end];
}
