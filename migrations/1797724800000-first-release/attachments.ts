import { indexesWhereSet, KEY, LATER, list, UNITS } from './parts';

const ALL_KINDS = `'Work', 'Expression', 'Manifestation', 'Agent', 'Series', ${UNITS}, 'File', 'Store', 'Folder', 'Device'`;

/** A list whose rows each point at another row of `target`. */
const links = (table: string, kinds: string, target: string, ...columns: string[]): string => `
  ${list(table, kinds, [`${target}_id uuid NOT NULL REFERENCES ${target} ${LATER}`, ...columns].join(', '))}
  CREATE UNIQUE INDEX ON ${table} (${target}_id, record_id);`;

const vocabulary = (term: string, kinds: string): string => `
  CREATE TABLE ${term} (
    id uuid PRIMARY KEY,
    parent_id uuid REFERENCES ${term} ${LATER},
    name text NOT NULL,
    path text NOT NULL,
    key ${KEY} NOT NULL UNIQUE
  );
  ${indexesWhereSet(term, 'parent_id')}
  ${links(`${term}_link`, kinds, term)}`;

export const attachments = [
  vocabulary('tag', `'Work', 'Manifestation', 'Series', 'Agent'`),
  vocabulary('genre', `'Work', 'Series'`),
  vocabulary('subject', `'Work', ${UNITS}`),

  links('series_membership', `'Work', 'Manifestation'`, 'series', 'number text', 'position double precision'),
  links('folder_link', `'Manifestation', 'Series', 'Agent'`, 'folder', `linked_at ${KEY} NOT NULL`),
  links('device_link', `'File'`, 'device'),

  list('note', ALL_KINDS, 'note_type text NOT NULL, text text NOT NULL'),
  list('review', `'Work', 'Series', 'Agent'`, 'source text NOT NULL, text text NOT NULL, url text'),
  list('synopsis', `'Work', 'Series'`, 'text text NOT NULL, language text'),

  list(
    'identifier',
    `'Work', 'Manifestation', 'Agent', 'File', ${UNITS}`,
    `scheme text NOT NULL,
     value text NOT NULL,
     misprinted boolean NOT NULL DEFAULT false,
     key ${KEY} NOT NULL,
     UNIQUE (record_id, scheme, key)`,
  ),
  'CREATE INDEX ON identifier (key);',

  list(
    'alternative_title',
    `'Work', 'Manifestation', 'Series'`,
    `title text NOT NULL,
     title_kind text NOT NULL,
     language text,
     key ${KEY} NOT NULL,
     UNIQUE (record_id, key)`,
  ),
  'CREATE INDEX ON alternative_title (key);',

  list(
    'work_language',
    `'Work'`,
    `language text NOT NULL,
     language_kind text NOT NULL,
     UNIQUE (record_id, language, language_kind)`,
  ),

  list(
    'rating',
    `'Work'`,
    `source text NOT NULL,
     stars double precision NOT NULL,
     key ${KEY} NOT NULL,
     UNIQUE (record_id, key),
     CONSTRAINT rating_in_halves CHECK (stars BETWEEN 0 AND 5 AND stars * 2 = trunc(stars * 2))`,
  ),

  list(
    'work_relation',
    `'Work'`,
    `related_work_id uuid NOT NULL REFERENCES work ${LATER},
     relation_type text NOT NULL,
     CONSTRAINT work_relation_not_to_itself CHECK (related_work_id <> record_id)`,
  ),
  'CREATE UNIQUE INDEX ON work_relation (related_work_id, record_id, relation_type);',

  list(
    'lookalike',
    `'Agent', 'Manifestation'`,
    `other_id uuid NOT NULL REFERENCES record ${LATER},
     CONSTRAINT lookalike_not_of_itself CHECK (other_id <> record_id)`,
  ),
  'CREATE UNIQUE INDEX ON lookalike (other_id, record_id);',

  list(
    'contents_entry',
    `'Manifestation'`,
    `expression_id uuid REFERENCES expression ${LATER},
     heading text,
     depth integer NOT NULL,
     first_page text,
     last_page text,
     UNIQUE (record_id, expression_id),
     CONSTRAINT contents_entry_says_something CHECK ((expression_id IS NOT NULL OR heading IS NOT NULL) AND depth >= 0)`,
  ),
  indexesWhereSet('contents_entry', 'expression_id'),

  list(
    'cover',
    `'Work', 'Manifestation', 'Series', 'Agent'`,
    `file_id uuid REFERENCES file ${LATER},
     source_url text,
     origin text NOT NULL,
     UNIQUE (record_id, file_id),
     UNIQUE (record_id, source_url),
     CONSTRAINT cover_has_picture CHECK (file_id IS NOT NULL OR source_url IS NOT NULL)`,
  ),
  indexesWhereSet('cover', 'file_id'),
].join('\n');
