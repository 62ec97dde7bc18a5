import { indexesWhereSet, KEY, LATER, RECORD_ID } from './parts';

const YEAR = `coalesce((date->>'earliestYear')::integer, (date->>'latestYear')::integer)`;

/** Rows that lack a key come last in both directions, so each direction has its own index. */
const orderIndexes = (table: string): string =>
  [
    ['ascending', 'chr(1114111)', '2147483647'],
    ['descending', `''`, '-2147483647'],
  ]
    .map(([direction, noText, noYear]) => {
      const [title, author] = [`coalesce(filing_title, ${noText})`, `coalesce(filing_author, ${noText})`];
      return `
        CREATE INDEX ${table}_title_${direction} ON ${table} (${title}, id);
        CREATE INDEX ${table}_author_${direction} ON ${table} (${author}, ${title}, id);
        CREATE INDEX ${table}_year_${direction} ON ${table} (coalesce(${YEAR}, ${noYear}));`;
    })
    .join('');

export const library = `
  CREATE TABLE work (
    ${RECORD_ID},
    title text,
    numbering text,
    date jsonb,
    original_language text,
    first_appearance text,
    form text NOT NULL DEFAULT 'UNKNOWN',
    novelisation_of text NOT NULL DEFAULT 'NOTHING',
    in_scope text NOT NULL DEFAULT 'UNKNOWN',
    audience text NOT NULL DEFAULT 'UNKNOWN',
    audience_age text,
    match_scope text DEFAULT '',
    title_key ${KEY},
    filing_title ${KEY},
    filing_author ${KEY}
  );
  CREATE INDEX ON work (title_key);
  ${orderIndexes('work')}

  CREATE TABLE expression (
    ${RECORD_ID},
    work_id uuid NOT NULL REFERENCES work ${LATER},
    variant_of_id uuid REFERENCES expression ${LATER},
    title text,
    language text,
    date jsonb,
    signed_as text,
    variant_kinds text[] NOT NULL DEFAULT '{}',
    episode_number integer,
    serialised boolean NOT NULL DEFAULT false,
    serial_description text,
    title_key ${KEY},
    filing_title ${KEY},
    CONSTRAINT expression_not_its_own_variant CHECK (variant_of_id <> id)
  );
  CREATE INDEX ON expression (work_id, id);
  CREATE INDEX ON expression (title_key);
  ${indexesWhereSet('expression', 'variant_of_id')}

  CREATE TABLE manifestation (
    ${RECORD_ID},
    expression_id uuid NOT NULL REFERENCES expression ${LATER},
    host_id uuid REFERENCES manifestation ${LATER},
    entry_type text NOT NULL DEFAULT 'BOOK',
    title text,
    subtitle text,
    non_filing_article text,
    incipit text,
    short_label text,
    citation_key text,
    host_title text,
    set_title text,
    edition text,
    places text[] NOT NULL DEFAULT '{}',
    date jsonb,
    censor_date jsonb,
    volume text,
    number text,
    part text,
    volume_count integer,
    pages text,
    page_count integer,
    degree text,
    institution text,
    description text,
    rights text,
    production_credit text,
    maturity_rating text,
    urls text[] NOT NULL DEFAULT '{}',
    other_names text[] NOT NULL DEFAULT '{}',
    added_on date,
    years int4range,
    isbn13 text,
    isbn10 text,
    slug text,
    author_slug text,
    sort_key text,
    order_key ${KEY},
    filing_title ${KEY},
    filing_author ${KEY},
    added_day ${KEY},
    CONSTRAINT manifestation_not_its_own_host CHECK (host_id <> id)
  );
  CREATE INDEX ON manifestation (expression_id);
  CREATE INDEX ON manifestation USING hash (citation_key);
  CREATE INDEX ON manifestation (order_key, id);
  CREATE INDEX ON manifestation (added_day, id);
  ${indexesWhereSet('manifestation', 'host_id')}
  ${orderIndexes('manifestation')}

  CREATE TABLE slug (
    author_slug ${KEY} NOT NULL,
    slug ${KEY} NOT NULL,
    stem ${KEY} NOT NULL,
    manifestation_id uuid NOT NULL REFERENCES manifestation ON DELETE CASCADE,
    PRIMARY KEY (author_slug, slug)
  );
  CREATE INDEX ON slug (author_slug, stem);
  CREATE INDEX ON slug (manifestation_id);

  CREATE TABLE series (
    ${RECORD_ID},
    parent_id uuid REFERENCES series ${LATER},
    creator_id uuid REFERENCES agent ${LATER},
    name text NOT NULL,
    former_name text,
    series_type text NOT NULL DEFAULT 'SERIES',
    name_key ${KEY} NOT NULL,
    CONSTRAINT series_not_its_own_parent CHECK (parent_id <> id)
  );
  CREATE UNIQUE INDEX series_name_and_creator ON series (name_key, creator_id);
  CREATE UNIQUE INDEX series_name_without_creator ON series (name_key) WHERE creator_id IS NULL;
  ${indexesWhereSet('series', 'parent_id', 'creator_id')}`;
