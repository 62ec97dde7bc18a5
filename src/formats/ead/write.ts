// Writes an archival unit and its descendants as an EAD 2002 finding aid.
import type { ExportedUnit } from '../exported';
import type { Writer, DocumentWriter } from '../writer';
import { element, schemaLocation, startTag } from '../xml/write';
import { unitAttributes, descriptionElements } from './write-unit';

const NAMESPACE = 'urn:isbn:1-931666-22-9';
const SCHEMA = 'http://www.loc.gov/ead/ead.xsd';

function documentStart({ code, label, url }: ExportedUnit): string {
  const root = {
    xmlns: NAMESPACE,
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    ...schemaLocation(NAMESPACE, SCHEMA),
  };
  const header = element(
    'eadheader',
    {},
    element('eadid', { url }, code),
    element('filedesc', {}, element('titlestmt', {}, element('titleproper', {}, label))),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${startTag('ead', root)}\n${header.markup}\n`;
}

/** Each unit arrives before its children, so only the ancestors of the current unit are kept in memory. */
function findingAid(): DocumentWriter {
  const ancestors: ExportedUnit[] = [];
  let hasComponents = false;
  const closeDownTo = (depth: number): string => '</c>\n'.repeat(ancestors.splice(Math.max(depth, 1)).length);
  return {
    head: '',
    record: (unit) => {
      if (unit.kind !== 'unit') return '';
      const isTop = ancestors.length === 0;
      const closed = closeDownTo(ancestors.findLastIndex(({ id }) => id === unit.parent?.id) + 1);
      const before = isTop ? documentStart(unit) : hasComponents ? closed : '<dsc>\n';
      hasComponents = !isTop;
      // A unit may be hidden by something outside this file: an ancestor of the top unit, or its
      // manifestation.
      const isInternal =
        unit.visibility === 'HIDDEN' || (!unit.isPublic && (ancestors.at(-1)?.isPublic ?? true));
      ancestors.push(unit);
      const start = startTag(isTop ? 'archdesc' : 'c', {
        audience: isInternal && 'internal',
        ...unitAttributes(unit),
      });
      return `${before}${start}\n${descriptionElements(unit)
        .map(({ markup }) => `  ${markup}\n`)
        .join('')}`;
    },
    tail: () =>
      ancestors.length === 0
        ? ''
        : `${closeDownTo(1)}${hasComponents ? '</dsc>\n' : ''}</archdesc>\n</ead>\n`,
  };
}

export const eadWriter: Writer = {
  name: 'ead',
  mediaType: 'application/xml',
  extension: 'xml',
  kinds: ['unit'],
  writesTree: true,
  open: findingAid,
  xml: { prefix: 'ead', namespace: NAMESPACE, schema: SCHEMA },
};
