// One search result: its entry, the passages that matched, and the first few matching editions.
import type { Highlight } from '../../../catalogue/search/highlights';
import { COUNT_CAP } from '../../../catalogue/reading/paging';
import { type Content } from '../markup';
import { message, rich, t } from '../messages';
import { type Entry, entry } from '../parts/entries';
import { editionName, type Imprint } from '../parts/imprint';
import { link, recordPath, withParameters } from '../parts/links';
import { joinWithDots, list, paragraph } from '../parts/sections';
import { bidiText, truncate } from '../parts/text';
import { type CurrentSearch, ORDER_PARAMETERS, type Parameter } from './current-search';
import type { Counted } from '../parts/paging';

export const HIT_FRAGMENT = `
fragment Hit on SearchEdge {
  cursor node { ...Entry } highlights { field parts { text isMatch } }
  editionCount editions { id label ...Imprint expression { work { id manifestations { cappedCount } } } }
}`;

export interface Hit {
  cursor: string;
  node: Entry;
  highlights: Highlight[];
  editionCount: number;
  editions: (Imprint & {
    id: string;
    label: string;
    expression: { work: { id: string; manifestations: Counted } };
  })[];
}

const EDITIONS_NAMED = 3;

const FIELD_LABELS: Record<Highlight['field'], string | null> = {
  TITLE: message('Title'), NAME: message('Name'), SUBJECT: message('Subject'), SERIES: message('Series'),
  CODE: message('Code'), ANCESTOR: message('Within'), DETAIL: null,
}; // prettier-ignore

/** The texts that an entry shows anyway. */
function shownTexts(node: Entry): (string | null)[] {
  if (node.__typename === 'Manifestation')
    return [node.label, node.subtitle, ...node.credits.slice(0, 3).map(({ agent }) => agent.label)];
  if (node.__typename === 'Work')
    return [node.label, ...node.contributions.slice(0, 3).map(({ agent }) => agent.label)];
  return [node.label];
}

const textOf = ({ parts }: Highlight): string => parts.map(({ text }) => text).join('');

const matchesIn = ({ parts }: Highlight): string[] =>
  parts.filter(({ isMatch }) => isMatch).map(({ text }) => text);

function passage(highlight: Highlight): Content {
  const label = FIELD_LABELS[highlight.field];
  const value = bidiText(textOf(highlight), null, matchesIn(highlight));
  return paragraph('passage', label ? rich('{name}: {value}', { name: t(label), value }) : value);
}

export const recordPathWith = (id: string, parameters: Parameter[]): string =>
  withParameters(recordPath(id), new URLSearchParams(parameters));

/** A unit's page gets the search and the place in it, for its links to the previous and the next result. */
export const hitPath = (id: string, cursor: string, search: CurrentSearch): string =>
  recordPathWith(id, [...search.parameters, ['hit', cursor]]);

/** If only some of a work's editions match, its page gets the search, and lists just those. */
function workPath({ editions: [edition], editionCount }: Hit, search: CurrentSearch): string | undefined {
  const work = edition?.expression.work;
  const isNarrowed = work && Math.min(editionCount, COUNT_CAP) < work.manifestations.cappedCount;
  const limits = search.except('work', ...ORDER_PARAMETERS).filter(([, value]) => !/^kind *:/i.test(value));
  return work && recordPathWith(work.id, isNarrowed ? limits : []);
}

function editionLinks(hit: Hit, search: CurrentSearch): Content {
  const { node, editions, editionCount } = hit;
  const others = editions.filter(({ id }) => id !== node.id);
  const named = others.slice(0, EDITIONS_NAMED).map((edition) => {
    const title = edition.label !== node.label && bidiText(truncate(edition.label, 70));
    const name = link(recordPath(edition.id), joinWithDots(title, editionName(edition)));
    return others.length < editions.length ? rich('Also {edition}', { edition: name }) : name;
  });
  const count = editionCount - named.length - (editions.length - others.length);
  const rest = t('{count, plural, one {and # more edition} other {and # more editions}}', { count });
  return list('editions', [...named, ...(count > 0 ? [link(workPath(hit, search) ?? '', rest)] : [])]);
}

export function resultEntry(hit: Hit, search: CurrentSearch, withinId?: string): Content {
  const { node, highlights, cursor } = hit;
  const shown = shownTexts(node).join('\n').toLowerCase();
  const passages = highlights.filter(
    (highlight) => !matchesIn(highlight).every((match) => shown.includes(match.toLowerCase())),
  );
  return entry(node, {
    path:
      'ancestors' in node
        ? hitPath(node.id, cursor, search)
        : node.__typename === 'Work'
          ? workPath(hit, search)
          : undefined,
    matches: highlights.flatMap(matchesIn),
    withinId,
    more: [passages.map(passage), editionLinks(hit, search)],
  });
}
