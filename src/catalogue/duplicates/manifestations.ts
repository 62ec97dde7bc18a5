import { similarity } from '../../values/names';
import { quoted } from '../../values/text';
import { agreeIfGiven, type DuplicateRules, identifiersOf, IDENTIFYING_SCHEMES } from './rules';

interface Facts {
  years: string | null;
  title: string | null;
  expressionId: string;
  entryType: string;
  /** Edition, volume, number, part and host. */
  particulars: (string | null)[];
  pageCount: number | null;
  publishers: string[];
  identifiers: string[];
}

const IS_IDENTIFYING = `scheme = ANY ('{${IDENTIFYING_SCHEMES.join()}}')`;

function reason(a: Facts, b: Facts): string | undefined {
  if (a.entryType !== b.entryType) return undefined;
  if (!a.particulars.every((own, index) => agreeIfGiven(own, b.particulars[index] ?? null))) return undefined;
  const isSameExpression = a.expressionId === b.expressionId;
  const identifier = a.identifiers.find((own) => b.identifiers.includes(own));
  // The papers of one volume share its ISBN, and so do the volumes of a set.
  if (identifier && (isSameExpression || similarity(a.title ?? '', b.title ?? '') >= 0.8))
    return agreeIfGiven(a.years, b.years)
      ? `Both have ${quoted(identifier)}, and their titles agree.`
      : undefined;
  if (!isSameExpression || a.years === null || a.years !== b.years) return undefined;
  if (a.identifiers.length > 0 && b.identifiers.length > 0) return undefined;
  if (a.pageCount && b.pageCount && a.pageCount !== b.pageCount) return undefined;
  const lacksPublisher = a.publishers.length === 0 || b.publishers.length === 0;
  return lacksPublisher || a.publishers.some((name) => b.publishers.includes(name))
    ? 'They are of the same text and year, and nothing tells their editions or publishers apart.'
    : undefined;
}

export const manifestations: DuplicateRules<Facts> = {
  table: 'manifestation',
  blockingKeys: `SELECT t.expression_id || t.years::text
    UNION ALL SELECT key FROM identifier WHERE record_id = t.id AND ${IS_IDENTIFYING}`,
  sortKey: 't.filing_title',
  factColumns: `t.filing_title AS title, t.years::text, t.expression_id AS "expressionId", t.entry_type AS "entryType",
    ARRAY[lower(t.edition), t.volume, t.number, t.part, lower(t.host_title)] AS particulars, t.page_count AS "pageCount",
    ARRAY(SELECT split_part(a.filing_key, ' ', 1) FROM contribution c JOIN agent a ON a.id = c.agent_id
      WHERE c.record_id = t.id AND c.role = 'PUBLISHER') AS publishers, ${identifiersOf(IS_IDENTIFYING)}`,
  reason,
};
