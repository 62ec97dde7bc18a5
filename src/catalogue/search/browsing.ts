// Reads the A to Z indexes. Every statement walks the index on `heading`, so a page takes as long in any catalogue.
import { Parameters, type Queryable } from '../../database/database';
import { BrowseIndex } from '../../entities/records/heading';
import { TermReferenceType } from '../../values/authority-relations';
import { Subject } from '../../entities/owned-lists/terms';
import type { AgentType } from '../../values/names';
import { scriptOf } from '../../values/scripts';
import { storable } from '../../values/text';
import { sees, seesHeading, visibleRows } from '../access/policy';
import { type Viewer } from '../access/viewer';
import {
  COUNT_CAP,
  countOf,
  type PageRequest,
  type PageWindow,
  windowConditions,
  windowOf,
} from '../reading/paging';
import type { SortKey } from '../relations/relation';
import { filingText } from './headings';

export interface BrowseRequest extends PageRequest {
  index: BrowseIndex;
  agentType?: AgentType | null;
  /** The list starts where this text would stand. A cursor takes precedence. */
  from?: string | null;
}

export interface BrowseLine {
  key: string;
  heading: string;
  /** Null for a subject. */
  recordId: string | null;
  /** For a variant name of a subject, the subjects that it stands for. */
  see: string[];
  count: number;
}

export interface Initial {
  letter: string;
  script: string | null;
}

const BY_KEY: SortKey[] = [{ sql: 'h.key', type: 'text' }];

/** The rows that a line counts, each with the id of a record that the viewer must see. */
const COUNTED: Record<Exclude<BrowseIndex, BrowseIndex.SUBJECTS>, string> = {
  NAMES: 'SELECT record_id FROM credited_record WHERE agent_id = line.id',
  SERIES: 'SELECT record_id FROM series_membership WHERE series_id = line.id',
  TITLES:
    'SELECT m.id FROM expression e JOIN manifestation m ON m.expression_id = e.id WHERE e.work_id = line.id',
};

/** The first character after the initial `letter` that starts another. Han is one initial, and Hangul one for each consonant. */
const NEXT_INITIAL = `chr(CASE WHEN ascii(letter) >= x'20000'::integer THEN x'10FFFF'::integer
  WHEN ascii(letter) BETWEEN x'3400'::integer AND x'9FFF'::integer THEN x'A000'::integer
  WHEN ascii(letter) BETWEEN x'AC00'::integer AND x'D7A3'::integer THEN ascii(letter) + 588 - (ascii(letter) - x'AC00'::integer) % 588
  ELSE ascii(letter) + 1 END)`;

export class Browsing {
  constructor(
    private readonly db: Queryable,
    private readonly viewer: Viewer,
    private readonly request: BrowseRequest,
  ) {}

  /** A jump to a text becomes a cursor, unless nothing stands before it. */
  async window(): Promise<PageWindow> {
    const { index, from, after, before } = this.request;
    const window = windowOf(this.request, BY_KEY);
    if (!from || after || before) return window;
    const parameters = new Parameters();
    const start = filingText(index, storable(from));
    const earlier = await this.db.rows(
      `SELECT ${this.headings(parameters)} AND h.key < ${parameters.add(start, 'text')} ORDER BY h.key DESC LIMIT 1`,
      parameters.values,
    );
    return earlier.length > 0 ? { ...window, after: [start] } : window;
  }

  /** In the direction of paging, with one line more if another page follows. */
  lines(window: PageWindow): Promise<BrowseLine[]> {
    const { index } = this.request;
    const parameters = new Parameters();
    const order = `ORDER BY key ${window.backwards ? 'DESC' : ''}`;
    const columns =
      index === BrowseIndex.SUBJECTS
        ? `NULL AS "recordId", ${this.preferredSubjects()} AS see, least(count, ${COUNT_CAP})`
        : `id AS "recordId", '{}'::text[] AS see, ${countOf(`FROM (${COUNTED[index]}) filed (id) WHERE ${sees(this.viewer, 'filed.id')}`, COUNT_CAP)}`;
    return this.db.rows(
      `SELECT key, heading, ${columns}::integer AS count FROM (
         SELECT key, min(text COLLATE "C") AS heading, min(record_id::text)::uuid AS id, count(*)
         ${[this.headings(parameters), ...windowConditions(window, BY_KEY, parameters)].join(' AND ')}
         GROUP BY key ${order} LIMIT ${window.size + 1}
       ) line ${order}`,
      parameters.values,
    );
  }

  /** The first letters that the index has lines for. It skips from each to the next. */
  async initials(): Promise<Initial[]> {
    const parameters = new Parameters();
    const headings = this.headings(parameters);
    const firstFrom = (start: string): string =>
      `(SELECT left(key, 1) ${headings} AND key >= ${start} ORDER BY key LIMIT 1)`;
    const rows = await this.db.rows<{ letter: string }>(
      `WITH RECURSIVE initial (letter) AS (
         SELECT ${firstFrom("''")} UNION ALL SELECT ${firstFrom(NEXT_INITIAL)} FROM initial WHERE letter IS NOT NULL
       ) SELECT letter FROM initial WHERE letter IS NOT NULL`,
      parameters.values,
    );
    return rows.map(({ letter }) => ({ letter, script: scriptOf(letter) ?? null }));
  }

  /** The key of a line ends in that of its subject. */
  private preferredSubjects(): string {
    const { from, conditions } = visibleRows(this.viewer, Subject);
    return `ARRAY(SELECT DISTINCT t.path FROM ${from} JOIN term_reference variant ON variant.term_key = t.key
      WHERE variant.key = split_part(line.key, chr(1), 2) AND variant.vocabulary = 'subject'
        AND variant.reference_type = '${TermReferenceType.VARIANT}' AND ${conditions.join(' AND ')} ORDER BY t.path)`;
  }

  private headings(parameters: Parameters): string {
    const { index, agentType } = this.request;
    return `FROM heading h WHERE h.browse_index = ${parameters.add(index, 'text')} AND ${seesHeading(this.viewer, 'h')}
      ${agentType ? `AND h.agent_type = ${parameters.add(agentType, 'text')}` : ''}`;
  }
}
