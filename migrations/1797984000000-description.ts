import type { MigrationInterface, QueryRunner } from 'typeorm';

const LATER = 'DEFERRABLE INITIALLY DEFERRED';
const UNITS = `'Fonds', 'Corpus', 'Collection', 'Item'`;
const ALL_KINDS = `'Work', 'Expression', 'Manifestation', 'Agent', 'Series', ${UNITS}, 'File', 'Store', 'Folder', 'Device'`;

/** A table for an ordered list that records of these kinds own. */
const list = (table: string, kinds: string, columns: string): string => `
  CREATE TABLE ${table} (
    record_id uuid NOT NULL,
    ordinal integer NOT NULL,
    record_kind text NOT NULL CONSTRAINT ${table}_owner CHECK (record_kind IN (${kinds})),
    ${columns},
    PRIMARY KEY (record_id, ordinal),
    FOREIGN KEY (record_id, record_kind) REFERENCES record (id, kind) ON DELETE CASCADE
  );`;

const vocabulary = (term: string, kinds: string): string => `
  CREATE TABLE ${term} (
    id uuid PRIMARY KEY,
    parent_id uuid REFERENCES ${term} ${LATER},
    name text NOT NULL,
    path text NOT NULL,
    key text COLLATE "C" NOT NULL UNIQUE
  );
  CREATE INDEX ON ${term} (parent_id) WHERE parent_id IS NOT NULL;
  ${list(`${term}_link`, kinds, `${term}_id uuid NOT NULL REFERENCES ${term} ${LATER}`)}
  CREATE UNIQUE INDEX ON ${term}_link (${term}_id, record_id);`;

const fields = `
  ALTER TABLE work
    ADD first_appearance text,
    ADD form text NOT NULL DEFAULT 'UNKNOWN',
    ADD novelisation_of text NOT NULL DEFAULT 'NOTHING',
    ADD in_scope text NOT NULL DEFAULT 'UNKNOWN',
    ADD audience text NOT NULL DEFAULT 'UNKNOWN',
    ADD audience_age text;

  ALTER TABLE expression
    ADD signed_as text,
    ADD variant_of_id uuid REFERENCES expression ${LATER},
    ADD variant_kinds text[] NOT NULL DEFAULT '{}',
    ADD episode_number integer,
    ADD serialised boolean NOT NULL DEFAULT false,
    ADD serial_description text,
    ADD CONSTRAINT expression_not_its_own_variant CHECK (variant_of_id <> id);
  CREATE INDEX ON expression (variant_of_id) WHERE variant_of_id IS NOT NULL;

  ALTER TABLE series ADD former_name text;

  ALTER TABLE manifestation ADD censor_date jsonb;`;

const filing = `
  ALTER TABLE manifestation
    ADD slug text,
    ADD author_slug text,
    ADD sort_key text,
    ADD order_key text COLLATE "C";
  CREATE INDEX ON manifestation (order_key, id);

  CREATE TABLE slug (
    author_slug text COLLATE "C" NOT NULL,
    slug text COLLATE "C" NOT NULL,
    stem text COLLATE "C" NOT NULL,
    manifestation_id uuid NOT NULL REFERENCES manifestation ON DELETE CASCADE,
    PRIMARY KEY (author_slug, slug)
  );
  CREATE INDEX ON slug (author_slug, stem);
  CREATE INDEX ON slug (manifestation_id);`;

const year = `coalesce((date->>'earliestYear')::integer, (date->>'latestYear')::integer)`;

/** Rows that lack a key come last in both directions, so each direction has its own index. */
const ordered = (table: string): string =>
  [
    ['ascending', 'chr(1114111)', '2147483647'],
    ['descending', `''`, '-2147483647'],
  ]
    .map(([direction, noText, noYear]) => {
      const [title, author] = [`coalesce(filing_title, ${noText})`, `coalesce(filing_author, ${noText})`];
      return `
        CREATE INDEX ${table}_title_${direction} ON ${table} (${title}, id);
        CREATE INDEX ${table}_author_${direction} ON ${table} (${author}, ${title}, id);
        CREATE INDEX ${table}_year_${direction} ON ${table} (coalesce(${year}, ${noYear}));`;
    })
    .join('');

const orders = `
  ALTER TABLE manifestation ADD filing_title text COLLATE "C", ADD filing_author text COLLATE "C", ADD added_day text COLLATE "C";
  CREATE INDEX ON manifestation (added_day, id);
  ${ordered('manifestation')}

  ALTER TABLE work ADD filing_title text COLLATE "C", ADD filing_author text COLLATE "C";
  ${ordered('work')}

  ALTER TABLE expression ADD filing_title text COLLATE "C";
  ALTER TABLE archival_unit ADD filing_title text COLLATE "C", ADD filing_code text COLLATE "C";
  ALTER TABLE contribution ADD credited_key text COLLATE "C";`;

const texts = [
  list(
    'alternative_title',
    `'Work', 'Manifestation', 'Series'`,
    `title text NOT NULL, title_kind text NOT NULL, language text, key text COLLATE "C" NOT NULL, UNIQUE (record_id, key)`,
  ),
  'CREATE INDEX ON alternative_title (key)',
  list('note', ALL_KINDS, 'note_type text NOT NULL, text text NOT NULL'),
  list('review', `'Work', 'Series', 'Agent'`, 'source text NOT NULL, text text NOT NULL, url text'),
  list('synopsis', `'Work', 'Series'`, 'text text NOT NULL, language text'),
];

const ofWorks = [
  list(
    'work_language',
    `'Work'`,
    'language text NOT NULL, language_kind text NOT NULL, UNIQUE (record_id, language, language_kind)',
  ),
  list(
    'rating',
    `'Work'`,
    `source text NOT NULL, stars double precision NOT NULL, key text COLLATE "C" NOT NULL, UNIQUE (record_id, key),
     CONSTRAINT rating_in_halves CHECK (stars BETWEEN 0 AND 5 AND stars * 2 = trunc(stars * 2))`,
  ),
  list(
    'work_relation',
    `'Work'`,
    `related_work_id uuid NOT NULL REFERENCES work ${LATER}, relation_type text NOT NULL,
     CONSTRAINT work_relation_not_to_itself CHECK (related_work_id <> record_id)`,
  ),
  'CREATE UNIQUE INDEX ON work_relation (related_work_id, record_id, relation_type)',
];

const lookalikes = [
  list(
    'lookalike',
    `'Agent', 'Manifestation'`,
    `other_id uuid NOT NULL REFERENCES record ${LATER}, CONSTRAINT lookalike_not_of_itself CHECK (other_id <> record_id)`,
  ),
  'CREATE UNIQUE INDEX ON lookalike (other_id, record_id)',
];

const contents = [
  list(
    'contents_entry',
    `'Manifestation'`,
    `expression_id uuid REFERENCES expression ${LATER}, heading text, depth integer NOT NULL, first_page text, last_page text,
     UNIQUE (record_id, expression_id),
     CONSTRAINT contents_entry_says_something CHECK ((expression_id IS NOT NULL OR heading IS NOT NULL) AND depth >= 0)`,
  ),
  'CREATE INDEX ON contents_entry (expression_id) WHERE expression_id IS NOT NULL',
];

const covers = [
  `ALTER TABLE file
     ALTER item_id DROP NOT NULL,
     ADD picture_of_id uuid REFERENCES record ${LATER},
     ADD CONSTRAINT file_has_one_parent CHECK ((item_id IS NULL) <> (picture_of_id IS NULL))`,
  'DROP INDEX file_item_id_idx',
  'CREATE INDEX ON file (item_id) WHERE item_id IS NOT NULL',
  'CREATE INDEX ON file (picture_of_id) WHERE picture_of_id IS NOT NULL',
  list(
    'cover',
    `'Work', 'Manifestation', 'Series', 'Agent'`,
    `file_id uuid REFERENCES file ${LATER}, source_url text, origin text NOT NULL,
     UNIQUE (record_id, file_id), UNIQUE (record_id, source_url),
     CONSTRAINT cover_has_picture CHECK (file_id IS NOT NULL OR source_url IS NOT NULL)`,
  ),
  'CREATE INDEX ON cover (file_id) WHERE file_id IS NOT NULL',
];

const vocabularies = [vocabulary('genre', `'Work', 'Series'`), vocabulary('subject', `'Work', ${UNITS}`)];

export class Description1797984000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [
      fields,
      filing,
      orders,
      ...texts,
      ...ofWorks,
      ...lookalikes,
      ...contents,
      ...covers,
      ...vocabularies,
    ])
      await runner.query(tables);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Reverting this migration would erase contents, notes and covers.'));
  }
}
