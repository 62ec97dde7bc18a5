// Field 880 repeats another field in another script. Subfield 6 of both holds the same occurrence number.
import { groupBy } from '../../../values/collections';
import { type DataField, fieldsOf, type MarcRecord, textOf } from '../record';

const occurrenceOf = (field: DataField): number => Number(/^\w{3}-(\d+)/.exec(textOf(field, '6'))?.[1] ?? 0);

const underOwnTag = (field: DataField): DataField => ({ ...field, tag: textOf(field, '6').slice(0, 3) });

/** The 880s that stand for fields with these tags, linked or not, each under the tag that it stands for. */
export function inOtherScripts(record: MarcRecord, ...tags: string[]): DataField[] {
  return fieldsOf(record, '880')
    .map(underOwnTag)
    .filter(({ tag }) => tags.includes(tag));
}

/** A main entry is not repeated, so its 880 needs no number. */
const linkOf = (field: DataField): string =>
  field.tag.startsWith('1') ? field.tag : `${field.tag}-${occurrenceOf(field)}`;

const linksByRecord = new WeakMap<MarcRecord, Map<string, DataField[]>>();

export function counterpartsOf(record: MarcRecord, field: DataField): DataField[] {
  const link = linkOf(field);
  if (link.endsWith('-0')) return [];
  const links = linksByRecord.get(record) ?? groupBy(fieldsOf(record, '880').map(underOwnTag), linkOf);
  linksByRecord.set(record, links);
  return links.get(link) ?? [];
}
