import type { ExportedKind, ExportedRecord } from './exported';

/**
 * Writes one file: `head`, then `record()` for each record, then `tail()`. It may keep state, such as used
 * keys.
 */
export interface DocumentWriter {
  head: string;
  record: (record: ExportedRecord) => string;
  tail: () => string;
}

/** How OAI-PMH offers a format. */
export interface OaiMetadataFormat {
  prefix: string;
  namespace: string;
  schema: string;
  /** A record as one XML element, which declares its own namespaces. A format that `writesTree` sends its whole file instead. */
  element?: (record: ExportedRecord) => string;
}

/**
 * An export format. Writers turn plain records into text, and never touch the database.
 *
 * @example
 * const file = writer.open(new Set(idsOf(records)));
 * const text = file.head + records.map(file.record).join('') + file.tail();
 */
export interface Writer {
  /** What `--format` and `format=` accept. */
  name: string;
  /** Without a charset: all text is written in UTF-8. */
  mediaType: string;
  extension: string;
  /** The kinds of record that the format can describe. The writer is never given another. */
  kinds: readonly ExportedKind[];
  /**
   * The format holds exactly one archival unit and its descendants. Each unit arrives before its children.
   */
  writesTree?: boolean;
  /**
   * Starts a file. `ids` are those of all its records, so that a record can refer to one that comes later.
   * `withHidden` says that the records were read for someone who sees hidden data. `customFields` names those
   * that the records may have.
   */
  open: (ids: ReadonlySet<string>, withHidden?: boolean, customFields?: string[]) => DocumentWriter;
  /**
   * For a binary format: turns the text, as it comes, into the bytes of the file. If the text fails, the bytes must end
   * in such a way that no program takes them for a whole file.
   */
  pack?: (text: AsyncIterable<string>) => AsyncIterable<Buffer>;
  xml?: OaiMetadataFormat;
}
