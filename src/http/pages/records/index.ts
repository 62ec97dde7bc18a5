// The pages at /records/ID and /books/AUTHOR/SLUG. An id does not say what kind of record it is, so that is asked
// first. Each kind then has an operation of its own.
import type { KindWith } from '../../../catalogue/records/kinds';
import { isInvalidInput, Refusal, RefusalCode } from '../../../values/errors';
import { isId } from '../../../values/ids';
import type { Redirect, Variables, PageContext, LoadedPage } from '../page';
import type { Level } from '../parts/units';
import { slugPath, recordPath } from '../parts/links';
import { AGENT_FRAGMENT, type Agent, agentView, orderOfWorks } from './agent';
import { OWNED_LIST_FRAGMENTS } from './owned-lists';
import { CONTENTS_FRAGMENT } from './contents';
import { EXPRESSION_FRAGMENT, type Expression, expressionView } from './expression';
import { ABOUT_FRAGMENT, renderRecordPage, PAGERS, type RecordView } from './record-page';
import { MANIFESTATION_FRAGMENT, type Manifestation, manifestationView } from './manifestation';
import { SERIES_FRAGMENT, type Series, seriesView } from './series';
import { EDITION_FRAGMENTS } from './editions';
import { type NeighbouringHits, UNIT_FRAGMENTS, type Unit, unitView } from './unit';
import { WORK_FRAGMENT, type Work, workView } from './work';
import type { Counted } from '../parts/paging';
import { isArchivalKind } from '../../../entities/records/record-values';
import { CurrentSearch } from '../search/current-search';
import { EACH_EDITION } from '../search/grouping';
import { hasManyEditions, WORK_EDITIONS_FRAGMENTS, type MatchingEditions } from './work-editions';

const OPERATIONS = `
query Kind {
  node(id: $id) {
    __typename id ... on Agent { works { cappedCount } } ... on Work { manifestations { cappedCount } }
    ... on File { item { id } pictureOf { id } }
  }
}

query Work { node(id: $id) { ...About ...WorkPage } ...MatchingEditions @include(if: $isSearched) }
query Expression { node(id: $id) { ...About ...ExpressionPage } }
query Manifestation { node(id: $id) { ...About ...ManifestationPage } }
query Agent { node(id: $id) { ...About ...AgentPage } }
query Series { node(id: $id) { ...About ...SeriesPage } }
query ArchivalUnit { node(id: $id) { ...About ...UnitPage } ...NeighbouringHits @include(if: $isSearched) }

query Book { manifestationBySlug(author: $author, slug: $slug) { ...About ...ManifestationPage } }

query Code { archivalUnit(code: $code) { id } }`;

export const RECORD_QUERIES = [
  OPERATIONS,
  ABOUT_FRAGMENT,
  WORK_FRAGMENT,
  WORK_EDITIONS_FRAGMENTS,
  EXPRESSION_FRAGMENT,
  MANIFESTATION_FRAGMENT,
  AGENT_FRAGMENT,
  SERIES_FRAGMENT,
  UNIT_FRAGMENTS,
  EDITION_FRAGMENTS,
  CONTENTS_FRAGMENT,
  OWNED_LIST_FRAGMENTS,
].join('\n');

type Identified = { id: string } | null;

/** What the fragments select, for each kind of record. */
type PageData = Record<Level, Unit> & {
  Work: Work;
  Expression: Expression;
  Manifestation: Manifestation;
  Agent: Agent;
  Series: Series;
};

/** Does not compile if a kind declares `hasPage` and is missing above. */
type RecordWithPage = PageData[KindWith<'hasPage'>];

/**
 * A file has no page, and redirects to its item or to the record that it illustrates. The public sees no other
 * kind.
 */
type FoundKind =
  | { __typename: KindWith<'hasPage'>; id: string; works?: Counted; manifestations?: Counted }
  | { __typename: 'File'; id: string; item: Identified; pictureOf: Identified };

/** What the operation of a work or a unit adds for a reader who comes from a search. */
type SearchContext = MatchingEditions & NeighbouringHits;

const notFound = (): Refusal => new Refusal(RefusalCode.NOT_FOUND, [], 'No record has this address.');

function redirectTo(record: Identified): Redirect {
  if (!record) throw notFound();
  return { movedTo: recordPath(record.id) };
}

function viewOf(context: PageContext, record: RecordWithPage, search?: SearchContext): RecordView {
  switch (record.__typename) {
    case 'Work':
      return workView(context, record, search);
    case 'Expression':
      return expressionView(context, record);
    case 'Manifestation':
      return manifestationView(context, record);
    case 'Agent':
      return agentView(context, record);
    case 'Series':
      return seriesView(context, record);
    default:
      return unitView(context, record, search);
  }
}

/** The search that the address carries, if the record's page has a use for it. */
function carriedSearch(
  { parameters, path }: PageContext,
  { __typename, id }: FoundKind,
): [CurrentSearch, Variables] | undefined {
  const current = CurrentSearch.from(parameters, path);
  const hit = parameters.get('hit');
  if (isArchivalKind(__typename) && hit) return [current, { ...current.variables(), hit }];
  if (__typename !== 'Work' || current.parameters.length === 0) return undefined;
  const editions = new CurrentSearch([
    ...current.parameters,
    ['work', id],
    ['facet', `kind:${EACH_EDITION}`],
  ]);
  return [current, editions.variables()];
}

async function loadRecordPage(
  context: PageContext,
  kind: Exclude<FoundKind, { __typename: 'File' }>,
): Promise<LoadedPage> {
  const { __typename, id, works, manifestations } = kind;
  const paging = Object.values(PAGERS).reduce<Variables>(
    (all, pager) => ({ ...all, ...pager.variables(context) }),
    {},
  );
  const load = async ([current, variables]: [CurrentSearch?, Variables?] = []): Promise<LoadedPage> => {
    const { node, ...found } = await context.runQuery<{ node: RecordWithPage | null }>(
      isArchivalKind(__typename) ? 'ArchivalUnit' : __typename,
      {
        id,
        ...paging,
        workOrder: works && orderOfWorks(works),
        ...variables,
        hasManyEditions: manifestations && hasManyEditions(manifestations),
        isSearched: current && true,
      },
    );
    if (!node) throw notFound();
    const search = current && ({ ...found, current } as SearchContext);
    return {
      recordId: id,
      render: () => renderRecordPage(context, node, viewOf(context, node, search)),
    };
  };
  try {
    return await load(carriedSearch(context, kind));
  } catch (error) {
    // A record's address is permanent, so parameters that are no valid search must not keep the reader from it.
    if (isInvalidInput(error)) return load();
    throw error;
  }
}

/** `key` is an id, or a current or former archival code. Anything but a record's own id redirects to that id. */
export async function recordPage(context: PageContext, key: string): Promise<LoadedPage | Redirect> {
  const id = key.toLowerCase();
  const kind = isId(id) ? (await context.runQuery<{ node: FoundKind | null }>('Kind', { id })).node : null;
  if (!kind)
    return redirectTo(
      (await context.runQuery<{ archivalUnit: Identified }>('Code', { code: key })).archivalUnit,
    );
  if (kind.__typename === 'File') return redirectTo(kind.item ?? kind.pictureOf);
  return kind.id === key ? loadRecordPage(context, kind) : redirectTo(kind);
}

export async function slugPage(
  context: PageContext,
  author: string,
  slug: string,
): Promise<LoadedPage | Redirect> {
  const variables = { author, slug, ...PAGERS.main.variables(context), ...PAGERS.parts.variables(context) };
  const { manifestationBySlug: manifestation } = await context.runQuery<{
    manifestationBySlug: Manifestation | null;
  }>('Book', variables);
  if (!manifestation) throw notFound();
  if (manifestation.authorSlug !== author || manifestation.slug !== slug)
    return { movedTo: slugPath(manifestation.authorSlug, manifestation.slug) };
  return {
    recordId: manifestation.id,
    render: () => renderRecordPage(context, manifestation, manifestationView(context, manifestation)),
  };
}
