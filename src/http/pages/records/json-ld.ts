// Builds the JSON-LD that describes a record to search engines, in the vocabulary of schema.org.
import { recordAddress } from '../../../exchange/export/records';
import { fileAddress } from '../../../values/file-names';
import { plainText } from '../../../values/html';
import type { Site } from '../../site';
import { type Credit, inRole, type RecordRef } from '../parts/credits';
import type { HeldFile, Picture } from '../parts/files';
import type { FullDate, Identifier } from './owned-lists';

export const referenceTo = ({ baseUrl }: Site, type: string, { id, label }: RecordRef): object => ({
  '@type': type,
  '@id': recordAddress(baseUrl, id),
  name: label,
});

export const agentSchemaType = (agentType: string): string =>
  agentType === 'PERSON' ? 'Person' : 'Organization';

const ROLES_BY_PROPERTY = {
  author: ['AUTHOR'],
  editor: ['EDITOR', 'COMPILER'],
  translator: ['TRANSLATOR'],
  publisher: ['PUBLISHER', 'PRINTER'],
  contributor: ['ILLUSTRATOR', 'COMMENTATOR', 'TRANSCRIBER', 'COMPOSER', 'PERFORMER', 'OTHER'],
};

export function creditProperties(site: Site, credits: Credit[]): object {
  return Object.fromEntries(
    Object.entries(ROLES_BY_PROPERTY).map(([property, roles]) => [
      property,
      inRole(credits, ...roles).map(({ agent }) =>
        referenceTo(site, agentSchemaType(agent.agentType), agent),
      ),
    ]),
  );
}

/** The date in ISO 8601, or undefined for a range or an uncertain date, which schema.org cannot express. */
export const exactDate = (date: FullDate | null): string | undefined =>
  /^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?)?$/.exec(date?.edtf ?? '')?.[0];

export const identifierValues = (identifiers: Identifier[]): object[] =>
  identifiers
    .filter(({ misprinted }) => !misprinted)
    .map(({ scheme, value }) => ({ '@type': 'PropertyValue', propertyID: scheme, value }));

export const imageOf = ({ baseUrl }: Site, cover: Picture | null): string | null =>
  cover && fileAddress(baseUrl, cover);

export const abstractOf = (html: string | null): string | null => html && plainText(html);

export function mediaOf({ baseUrl }: Site, file: HeldFile | null): object | null {
  if (!file?.openAccess) return null;
  return {
    '@type':
      { audio: 'AudioObject', video: 'VideoObject', image: 'ImageObject' }[file.mediaType.slice(0, 5)] ??
      'MediaObject',
    name: file.name,
    contentUrl: fileAddress(baseUrl, file),
    encodingFormat: file.mediaType,
    duration: file.durationSeconds === null ? null : `PT${Math.round(file.durationSeconds)}S`,
  };
}
