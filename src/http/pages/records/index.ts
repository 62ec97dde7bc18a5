// The permanent addresses. The kind of a record is not known beforehand, so one operation asks for any.
import { Refusal, RefusalCode } from '../../../values/errors';
import { isId } from '../../../values/ids';
import type { Page, Redirection, Variables, Visit } from '../page';
import { bookPath, recordPath } from '../parts/links';
import { AGENT, type Agent, agentView } from './agent';
import { ATTACHMENTS } from './attachments';
import { CONTENTS } from './contents';
import { EXPRESSION, type Expression, expressionView } from './expression';
import { ABOUT, framed, PAGERS, type RecordView } from './frame';
import { MANIFESTATION, type Manifestation, manifestationView } from './manifestation';
import { SERIES, type Series, seriesView } from './series';
import { TREE } from './tree';
import { UNIT, type Unit, unitView } from './unit';
import { WORK, type Work, workView } from './work';

const OPERATIONS = `
query Record(
  $id: ID!, $first: Int, $after: String, $last: Int, $before: String,
  $otherAfter: String, $otherBefore: String, $archiveAfter: String, $archiveBefore: String
) {
  node(id: $id) {
    ...About ...WorkPage ...ExpressionPage ...ManifestationPage ...AgentPage ...SeriesPage ...UnitPage
    ... on File { item { id } pictureOf { id } }
  }
}

query Book($author: String!, $slug: String!, $first: Int, $after: String, $last: Int, $before: String) {
  manifestationBySlug(author: $author, slug: $slug) { ...About ...ManifestationPage }
}

query Code($code: String!) { archivalUnit(code: $code) { id } }`;

export const RECORDS = [
  OPERATIONS,
  ABOUT,
  WORK,
  EXPRESSION,
  MANIFESTATION,
  AGENT,
  SERIES,
  UNIT,
  TREE,
  CONTENTS,
  ATTACHMENTS,
].join('\n');

type Identified = { id: string } | null;
type Shown = Work | Expression | Manifestation | Agent | Series | Unit;

/** The public sees no record of any other kind. */
type Found = Shown | { __typename: 'File'; id: string; item: Identified; pictureOf: Identified };

const notFound = (): Refusal => new Refusal(RefusalCode.NOT_FOUND, [], 'No record has this address.');

function movedTo(record: Identified): Redirection {
  if (!record) throw notFound();
  return { movedTo: recordPath(record.id) };
}

function viewOf(visit: Visit, record: Shown): RecordView {
  switch (record.__typename) {
    case 'Work':
      return workView(visit, record);
    case 'Expression':
      return expressionView(visit, record);
    case 'Manifestation':
      return manifestationView(visit, record);
    case 'Agent':
      return agentView(visit, record);
    case 'Series':
      return seriesView(visit, record);
    default:
      return unitView(visit, record);
  }
}

/** `key` is an id, or a present or former code of the archive. */
export async function recordPage(visit: Visit, key: string): Promise<Page | Redirection> {
  const id = key.toLowerCase();
  const paging = Object.values(PAGERS).reduce<Variables>(
    (all, pager) => ({ ...all, ...pager.variables(visit) }),
    {},
  );
  const record = isId(id)
    ? (await visit.ask<{ node: Found | null }>('Record', { id, ...paging })).node
    : null;
  if (!record)
    return movedTo((await visit.ask<{ archivalUnit: Identified }>('Code', { code: key })).archivalUnit);
  if (record.__typename === 'File') return movedTo(record.item ?? record.pictureOf);
  return record.id === key ? framed(visit, record, viewOf(visit, record)) : movedTo(record);
}

export async function bookPage(visit: Visit, author: string, slug: string): Promise<Page | Redirection> {
  const variables = { author, slug, ...PAGERS.main.variables(visit) };
  const { manifestationBySlug: book } = await visit.ask<{ manifestationBySlug: Manifestation | null }>(
    'Book',
    variables,
  );
  if (!book) throw notFound();
  if (book.authorSlug !== author || book.slug !== slug)
    return { movedTo: bookPath(book.authorSlug, book.slug) };
  return framed(visit, book, manifestationView(visit, book));
}
