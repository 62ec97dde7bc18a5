// The columns that nobody edits, because the write path works them out. They are declared only here: states.ts leaves
// them out of the types of states, and state-columns.ts out of what is loaded.
import type { AgentName } from '../../entities/agents/agent-name';
import type { Contribution } from '../../entities/agents/contribution';
import type { ArchivalUnit } from '../../entities/archive/archival-unit';
import type { Expression } from '../../entities/library/expression';
import type { Manifestation } from '../../entities/library/manifestation';
import type { Work } from '../../entities/library/work';
import { type Cover, CoverOrigin } from '../../entities/owned-lists/cover';
import type { Identifier } from '../../entities/owned-lists/identifier';
import { codeKey } from '../../values/codes';
import { customValueKey } from '../../values/custom-fields';
import { yearRange } from '../../values/dates';
import { fileExtension } from '../../values/file-names';
import { filingTitle } from '../../values/filing';
import { identifierKey, isbnForms } from '../../values/identifiers';
import { filingKeyOf } from '../../values/names';
import { roleOf } from '../../values/roles';
import { filterableText } from '../../values/search-words';
import { siblingOrderKey } from '../../values/sibling-order';
import { comparisonKey, indexable, naturalKey } from '../../values/text';
import { keyOfMainTitle } from '../../values/work-titles';

interface WithName {
  name: string;
}
interface WithNames {
  names: Pick<AgentName, 'name' | 'familyName' | 'givenName'>[];
}
interface WithIdentifiers {
  identifiers: Pick<Identifier, 'scheme' | 'value' | 'misprinted'>[];
}

const mainTitleKey = ({ title }: { title: string | null }): string | null => title && keyOfMainTitle(title);

function firstIsbn({ identifiers }: WithIdentifiers): ReturnType<typeof isbnForms> {
  const isbn = identifiers.find(({ scheme, misprinted }) => scheme === 'isbn' && !misprinted);
  return isbn && isbnForms(isbn.value);
}

/** Columns of a record that follow from its own state, each with the function that computes it. */
export const derivedColumns = {
  work: {
    titleKey: mainTitleKey,
    filingTitle: ({
      title,
      originalLanguage,
      numbering,
    }: Pick<Work, 'title' | 'originalLanguage' | 'numbering'>) =>
      filingTitle(title, originalLanguage, [numbering]),
  },
  expression: {
    titleKey: mainTitleKey,
    filingTitle: ({ title, language }: Pick<Expression, 'title' | 'language'>) =>
      filingTitle(title, language),
  },
  manifestation: {
    years: ({ date }: Pick<Manifestation, 'date'>) => yearRange(date),
    isbn13: (state: WithIdentifiers) => firstIsbn(state)?.isbn13,
    isbn10: (state: WithIdentifiers) => firstIsbn(state)?.isbn10,
  },
  agent: {
    familyName: ({ names }: WithNames) => names[0]?.familyName,
    givenName: ({ names }: WithNames) => names[0]?.givenName,
    filingKey: ({ names }: WithNames) => (names[0] ? filingKeyOf(names[0]) : ''),
  },
  series: { nameKey: ({ name }: WithName) => comparisonKey(name) },
  archivalUnit: {
    codeKey: ({ code }: Pick<ArchivalUnit, 'code'>) => code && codeKey(code),
    filingCode: ({ code }: Pick<ArchivalUnit, 'code'>) => code && naturalKey(code),
    filingTitle: ({ title }: Pick<ArchivalUnit, 'title'>) => filingTitle(title, null),
    orderKey: siblingOrderKey,
  },
  file: { extension: ({ name }: WithName) => fileExtension(name) },
  folderOrDevice: { nameKey: ({ name }: WithName) => indexable(naturalKey(name)) },
};

/** Columns that also depend on other records, such as the author. The library's write steps keep them up to date. */
export const maintainedColumns = {
  work: ['filingAuthor'],
  manifestation: ['slug', 'authorSlug', 'sortKey', 'orderKey', 'filingTitle', 'filingAuthor', 'addedDay'],
} as const;

/** Columns of a row in an owned list that follow from the rest of the row. */
export const derivedListColumns = {
  names: { key: ({ name }: WithName) => comparisonKey(name) },
  contributions: {
    role: ({ relatorCode }: Pick<Contribution, 'relatorCode'>) => roleOf(relatorCode),
    creditedKey: ({ creditedAs }: Pick<Contribution, 'creditedAs'>) =>
      creditedAs && filterableText(creditedAs),
  },
  identifiers: {
    key: ({ scheme, value }: Pick<Identifier, 'scheme' | 'value'>) => indexable(identifierKey(scheme, value)),
  },
  alternativeTitles: { key: ({ title }: { title: string }) => comparisonKey(title) },
  customValues: { key: ({ value }: { value: string | null }) => value && customValueKey(value) },
  ratings: { key: ({ source }: { source: string }) => comparisonKey(source) },
  covers: {
    origin: ({ sourceUrl }: Pick<Cover, 'sourceUrl'>) => (sourceUrl ? CoverOrigin.WEB : CoverOrigin.FILE),
  },
};

export type DerivedColumn<Table extends keyof typeof derivedColumns> = keyof (typeof derivedColumns)[Table];
export type MaintainedColumn<Table extends keyof typeof maintainedColumns> =
  (typeof maintainedColumns)[Table][number];
export type DerivedListColumn<List extends keyof typeof derivedListColumns> =
  keyof (typeof derivedListColumns)[List];
