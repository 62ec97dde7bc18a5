// Turns the records of MARC files into interchange records, one at a time.
import { append, lookUp } from '../../values/collections';
import { isPart } from '../../values/entry-types';
import { causeOf, PlainError, type Warn } from '../../values/errors';
import { counted } from '../../values/text';
import type { Format, InputFile, Publication, ReadContext, ReadRecord } from '../interchange';
import { authorityIn, isAuthority } from './authority';
import { dayEntered } from './fields/dates';
import { withOtherScriptsInPlace } from './fields/other-scripts';
import { withCleanText } from './fields/punctuation';
import { hostNumbersOf, keyOf, linkNumberOf, originIdOf } from './keys';
import { publicationIn } from './publication';
import { asLines, controlField, type FoundRecord, fromLines, isUnimarc, type MarcRecord } from './record';
import { asMarc21 } from './unimarc';
import { generalDataOf } from './unimarc/coded-data';

/** Finds the records of a file. Undefined if it has reported that the file cannot be read. */
type Serialisation = (
  file: InputFile,
  context: ReadContext,
) => AsyncIterable<FoundRecord> | Promise<AsyncIterable<FoundRecord> | undefined>;

const HOLDINGS = 'a holdings record. Holdings are read from field 852 of the bibliographic record';

/** By leader/06. */
const OTHER_FORMATS: Record<string, string> = {
  z: 'an authority record of UNIMARC. Only those of MARC 21 are read',
  u: HOLDINGS, v: HOLDINGS, x: HOLDINGS, y: HOLDINGS,
  w: 'a classification record, which describes no publication',
  q: 'a community information record, which describes no publication',
}; // prettier-ignore

function requireBibliographic(record: MarcRecord): void {
  const type = record.leader.charAt(6);
  // UNIMARC gives its authority records the codes that MARC 21 gives to holdings.
  const other = lookUp(OTHER_FORMATS, /[xy]/.test(type) && isUnimarc(record) ? 'z' : type);
  if (other) throw new PlainError(`it is ${other}`);
  if (record.dataFields.length === 0) throw new PlainError('it has no data fields');
}

/** Throws if the record describes no publication. */
function interpret(source: MarcRecord, warn: Warn): { publication: Publication; hostNumbers: string[] } {
  requireBibliographic(source);
  if (source.leader[5] === 'd') warn('Its source marks it as deleted. It was imported all the same.');
  const [marc21, entered] = isUnimarc(source)
    ? [asMarc21(source), generalDataOf(source).slice(0, 8)]
    : [withCleanText(source), controlField(source, '008').slice(0, 6)];
  const record = withOtherScriptsInPlace(marc21);
  return {
    publication: publicationIn(record, dayEntered(entered, warn), warn),
    hostNumbers: hostNumbersOf(record),
  };
}

async function* recordsOf(
  file: InputFile,
  format: string,
  serialisation: Serialisation,
  localIdOf: (controlNumber: string) => string,
  context: ReadContext,
): AsyncGenerator<ReadRecord> {
  let isEmpty = true;
  /** The places of the authority records that the catalogue has no use for, by what they are. */
  const passedOver = new Map<string, string[]>();
  try {
    const found = await serialisation(file, context);
    if (!found) return;
    for await (const { where, read } of found) {
      isEmpty = false;
      const warn: Warn = (message) => context.warn(file, where, message);
      try {
        const marc = read(warn);
        if (isAuthority(marc) && !isUnimarc(marc)) {
          const [authority, key] = [authorityIn(marc), keyOf(marc)];
          const keyIsUnique = /^\([^$()]+\)/.test(key ?? '');
          if (typeof authority === 'string') append(passedOver, authority, where);
          else
            yield {
              file,
              where,
              format,
              key,
              keyIsUnique,
              headingIsUnique: true,
              content: asLines(marc),
              authority,
            };
          continue;
        }
        const { publication, hostNumbers } = interpret(marc, warn);
        const linkNumber = linkNumberOf(marc);
        yield {
          file,
          where,
          format,
          key: keyOf(marc),
          originId: originIdOf(marc),
          content: asLines(marc),
          complete: true,
          definitionsUsed: 0,
          publication,
          // A part is never a host itself, so that the links cannot form a cycle.
          ...(isPart(publication.description.entryType)
            ? { host: { localIds: hostNumbers.map(localIdOf) } }
            : { localId: linkNumber && localIdOf(linkNumber) }),
        };
      } catch (error) {
        context.fail(file, where, `It was not imported: ${causeOf(error)}.`);
      }
    }
    for (const [what, places] of passedOver)
      context.warn(
        file,
        null,
        `Passed over ${counted(places.length, 'authority record')} for ${what}, starting with ${places[0] ?? ''}.`,
      );
    if (isEmpty) context.warn(file, null, 'It holds no MARC records.');
  } catch (error) {
    context.fail(file, null, `The file cannot be read to its end: ${causeOf(error)}.`);
  }
}

/** What all MARC formats have in common. They differ only in how they are recognised and parsed. */
export const marcFormat = (name: string, serialisation: Serialisation): Omit<Format, 'recognises'> => ({
  names: [name],
  ignoresRenamedCopies: true,
  async *read(files, context) {
    for (const [fileNumber, file] of files.entries()) {
      // A control number identifies a host only within its own file.
      const localIdOf = (controlNumber: string): string => `${name} ${fileNumber} ${controlNumber}`;
      yield* recordsOf(file, name, serialisation, localIdOf, context);
    }
  },
  readStored: ({ content }, { warn }) => [interpret(fromLines(content as string[]), warn).publication],
  keyOfStored: (content) => keyOf(fromLines(content as string[])),
});
