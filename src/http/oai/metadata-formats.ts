import type { HarvestEntry } from '../../catalogue/changes/harvest';
import { writers } from '../../formats';
import type { OaiMetadataFormat, Writer } from '../../formats/writer';
import { OaiError } from './errors';

export type MetadataFormat = OaiMetadataFormat & { writer: Writer };

export const metadataFormats = (): MetadataFormat[] =>
  writers.flatMap((writer) => (writer.xml ? [{ ...writer.xml, writer }] : []));

export const canDisseminate = ({ writer }: MetadataFormat, { inLibrary, isFonds }: HarvestEntry): boolean =>
  writer.writesTree ? isFonds : writer.kinds.includes(inLibrary ? 'publication' : 'unit');

export function formatByPrefix(prefix: string | undefined): MetadataFormat {
  const format = metadataFormats().find((offered) => offered.prefix === prefix);
  if (format) return format;
  const prefixes = metadataFormats().map((offered) => offered.prefix);
  throw new OaiError('cannotDisseminateFormat', `The metadataPrefix must be one of: ${prefixes.join(', ')}.`);
}
