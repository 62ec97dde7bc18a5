// Reads a record's table of contents.
import { type DataField, fieldsOf, type MarcRecord, subfieldsOf, textOf } from '../record';
import { bare } from './punctuation';

/**
 * Entries are divided by dashes. In the enhanced form each title ($t) starts one too, with or without them. A note that
 * has no dashes may divide its titles by semicolons.
 */
function entriesIn(field: DataField): string[] {
  const text = subfieldsOf(field, 'agrt').map(({ code, value }, place, all) => {
    const before = all[place - 1];
    if (code === 'r' && before && !/[/(]/.test(before.value.slice(-1) + value.charAt(0))) return `/ ${value}`;
    return code === 't' && before && before.code !== 'g' ? `-- ${value}` : value;
  });
  const entries = text.join(' ').split(/--|－－|\.? [-–—_] /);
  return entries.length > 1 || text.join().includes(' / ') ? entries : text.join(' ').split(' ; ');
}

/** The added entries for the works that a publication holds. */
export const analyticalEntries = (record: MarcRecord): DataField[] =>
  fieldsOf(record, '700', '710', '730', '740').filter(({ ind2 }) => ind2 === '2');

/** From the contents note (505), or else from the entries for the works that it holds. */
export function contentsOf(record: MarcRecord): string[] {
  const noted = fieldsOf(record, '505').flatMap(entriesIn);
  const contained = analyticalEntries(record).map((field) =>
    textOf(field, /^7[34]/.test(field.tag) ? 'anp' : 'tnp'),
  );
  return (noted.length > 0 ? noted : contained).map(bare).filter(Boolean);
}
