// The properties of schema.org that several kinds of record share. The types here are those of the API's fields.
import { fileAddress } from '../../values/file-names';
import { plainText } from '../../values/html';

export interface Named {
  id: string;
  label: string;
}

export interface Credit {
  role: string;
  agent: Named & { agentType: string };
}

export interface Identifier {
  scheme: string;
  value: string;
  misprinted: boolean;
}

export interface StoredFile {
  id: string;
  name: string;
}

export interface HeldFile extends StoredFile {
  mediaType: string;
  durationSeconds: number | null;
  openAccess: boolean;
}

export type Dated = { edtf: string | null } | null;
export type Terms = { path: string }[];

/** A description without its address and name, which `schemaOrgJson` adds. */
export interface Thing extends Record<string, unknown> {
  '@type': string | string[];
}

export const referenceTo = (baseUrl: string, type: string, { id, label }: Named): object => ({
  '@type': type,
  '@id': `${baseUrl}/records/${id}`,
  name: label,
});

export const typeOfAgent = (agentType: string): string =>
  agentType === 'PERSON' ? 'Person' : 'Organization';

const ROLES_BY_PROPERTY = {
  author: ['AUTHOR'],
  editor: ['EDITOR', 'COMPILER'],
  translator: ['TRANSLATOR'],
  publisher: ['PUBLISHER', 'PRINTER'],
  contributor: ['ILLUSTRATOR', 'COMMENTATOR', 'TRANSCRIBER', 'COMPOSER', 'PERFORMER', 'OTHER'],
};

export const creditProperties = (baseUrl: string, credits: Credit[]): object =>
  Object.fromEntries(
    Object.entries(ROLES_BY_PROPERTY).map(([property, roles]) => [
      property,
      credits
        .filter(({ role }) => roles.includes(role))
        .map(({ agent }) => referenceTo(baseUrl, typeOfAgent(agent.agentType), agent)),
    ]),
  );

/** The date in ISO 8601, or undefined for a range or an uncertain date, which schema.org cannot express. */
export const exactDate = (date: Dated): string | undefined =>
  /^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?)?$/.exec(date?.edtf ?? '')?.[0];

export const identifierValues = (identifiers: Identifier[]): object[] =>
  identifiers
    .filter(({ misprinted }) => !misprinted)
    .map(({ scheme, value }) => ({ '@type': 'PropertyValue', propertyID: scheme, value }));

export const pathsOf = (...lists: Terms[]): string[] => lists.flat().map(({ path }) => path);

export const seriesReferences = (baseUrl: string, memberships: { series: Named }[]): object[] =>
  memberships.map(({ series }) => referenceTo(baseUrl, 'CreativeWorkSeries', series));

export const imageOf = (baseUrl: string, cover: StoredFile | null): string | null =>
  cover && fileAddress(baseUrl, cover);

export const abstractOf = (html: string | null): string | null => html && plainText(html);

export const webAddresses = (urls: string[]): string[] => urls.filter((url) => /^https?:\/\//i.test(url));

export function mediaOf(baseUrl: string, file?: HeldFile | null): object | null {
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
