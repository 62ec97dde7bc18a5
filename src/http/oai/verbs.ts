// A handler for each OAI-PMH verb. It returns the content of the response element that is named after the verb.
import { earliestChange, type HarvestEntry, harvestEntry } from '../../catalogue/changes/harvest';
import { element, schemaLocation, textElement, type XmlContent } from '../../formats/xml/write';
import { datestamp } from './datestamps';
import { OaiError } from './errors';
import { listEntries } from './lists';
import { canDisseminate, formatByPrefix, metadataFormats } from './metadata-formats';
import { type Answer, recordElements } from './records';
import { endpointOf, identifierOf, type Repository } from './repository';
import type { OaiRequest, Verb } from './request';
import { setElements } from './sets';
import { badToken } from './tokens';

type VerbHandler = (repository: Repository, request: OaiRequest, now: Date) => Promise<Answer>;

const IDENTIFIER_SCHEME = 'http://www.openarchives.org/OAI/2.0/oai-identifier';
const SAMPLE_ID = '01900000-0000-7000-8000-000000000000';

const textElements = (texts: Record<string, string>): XmlContent =>
  Object.entries(texts).map(([name, text]) => textElement(name, text));

async function entryByIdentifier(repository: Repository, identifier = ''): Promise<HarvestEntry> {
  const start = identifierOf(repository, '');
  const entry =
    identifier.startsWith(start) && (await harvestEntry(repository.db, identifier.slice(start.length)));
  if (entry) return entry;
  throw new OaiError('idDoesNotExist', 'No record has this identifier.');
}

const identify: VerbHandler = async (repository, _, now) => [
  textElements({
    repositoryName: repository.name,
    baseURL: endpointOf(repository),
    protocolVersion: '2.0',
    adminEmail: repository.adminEmail,
    earliestDatestamp: datestamp((await earliestChange(repository.db)) ?? now),
    deletedRecord: 'persistent',
    granularity: 'YYYY-MM-DDThh:mm:ssZ',
  }),
  ['gzip', 'deflate'].map((encoding) => textElement('compression', encoding)),
  element(
    'description',
    {},
    element(
      'oai-identifier',
      { xmlns: IDENTIFIER_SCHEME, ...schemaLocation(IDENTIFIER_SCHEME, `${IDENTIFIER_SCHEME}.xsd`) },
      textElements({
        scheme: 'oai',
        repositoryIdentifier: repository.repositoryId,
        delimiter: ':',
        sampleIdentifier: identifierOf(repository, SAMPLE_ID),
      }),
    ),
  ),
];

const listMetadataFormats: VerbHandler = async (repository, { identifier }) => {
  const entry = identifier ? await entryByIdentifier(repository, identifier) : undefined;
  const offered = metadataFormats().filter(
    (format) => !entry || (entry.isPresent && canDisseminate(format, entry)),
  );
  if (offered.length === 0) throw new OaiError('noMetadataFormats', 'This record is deleted.');
  return offered.map(({ prefix, schema, namespace }) =>
    element(
      'metadataFormat',
      {},
      textElements({ metadataPrefix: prefix, schema, metadataNamespace: namespace }),
    ),
  );
};

const listSets: VerbHandler = ({ db }, { resumptionToken }) =>
  resumptionToken ? Promise.reject(badToken()) : setElements(db);

const getRecord: VerbHandler = async (repository, { identifier, metadataPrefix }) => {
  const entry = await entryByIdentifier(repository, identifier);
  const format = formatByPrefix(metadataPrefix);
  if (!canDisseminate(format, entry))
    throw new OaiError('cannotDisseminateFormat', `This record is not offered as ${format.prefix}.`);
  const asTree = format.writer.writesTree && (await harvestEntry(repository.db, entry.id, true));
  return recordElements(repository, format, [asTree || entry]);
};

export const verbHandlers: Record<Verb, VerbHandler> = {
  Identify: identify,
  ListMetadataFormats: listMetadataFormats,
  ListSets: listSets,
  GetRecord: getRecord,
  ListIdentifiers: listEntries,
  ListRecords: listEntries,
};
