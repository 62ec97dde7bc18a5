import { element, textElement, xmlDocument } from '../../formats/xml/write';
import { ATOM_TYPES, OPENSEARCH } from './atom-elements';
import { SEARCH, type WrittenDocument } from './documents';
import type { OpdsContext } from './context';

export const OPENSEARCH_PATH = '/opensearch.xml';
export const SEARCH_DESCRIPTION = 'application/opensearchdescription+xml';

const LONGEST_SHORT_NAME = 16;
const LONGEST_DESCRIPTION = 1024;

/**
 * An OpenSearch URL template must be absolute. If the configured base URL is on localhost, the request's Host
 * header is used instead, so that other devices can search too.
 */
function originOf({ site }: OpdsContext, host: string | undefined): string {
  const { origin, protocol, hostname } = new URL(site.baseUrl);
  return (hostname === 'localhost' && URL.parse(`${protocol}//${host ?? ''}`)?.origin) || origin;
}

export function searchDescription(context: OpdsContext, host: string | undefined): WrittenDocument {
  const { name } = context.site;
  const root = element(
    'OpenSearchDescription',
    { xmlns: OPENSEARCH },
    textElement('ShortName', name.length <= LONGEST_SHORT_NAME ? name : 'Search'),
    textElement('Description', `Search the books of ${name}.`.slice(0, LONGEST_DESCRIPTION)),
    textElement('InputEncoding', 'UTF-8'),
    textElement('OutputEncoding', 'UTF-8'),
    element('Url', {
      type: ATOM_TYPES[SEARCH.type],
      template: `${originOf(context, host)}${context.href(SEARCH)}?q={searchTerms}`,
    }),
  );
  return { mediaType: SEARCH_DESCRIPTION, text: xmlDocument(root) };
}
