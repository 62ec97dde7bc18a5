// What the feeds and the entries of OPDS 1.2 share.
import { element, textElement, type Xml } from '../../formats/xml/write';
import type { OpdsContext } from './context';
import type { LinkTarget } from './documents';

export const ATOM_TYPES: Record<LinkTarget['type'], string> = {
  navigation: 'application/atom+xml;profile=opds-catalog;kind=navigation',
  acquisition: 'application/atom+xml;profile=opds-catalog;kind=acquisition',
  entry: 'application/atom+xml;type=entry;profile=opds-catalog',
};
export const OPENSEARCH = 'http://a9.com/-/spec/opensearch/1.1/';

export const NAMESPACES = {
  xmlns: 'http://www.w3.org/2005/Atom',
  'xmlns:dc': 'http://purl.org/dc/terms/',
  'xmlns:opensearch': OPENSEARCH,
  // Apps built on Readium recognise this namespace only without a trailing slash.
  'xmlns:schema': 'http://schema.org',
};

export function link(context: OpdsContext, rel: string, target: LinkTarget, title?: string): Xml {
  return element('link', { rel, href: context.href(target), type: ATOM_TYPES[target.type], title });
}

/**
 * Atom requires an author for every entry. An entry without one inherits this author from its feed or its source.
 */
export const catalogueAsAuthor = ({ site }: OpdsContext): Xml =>
  element('author', {}, textElement('name', site.name));
