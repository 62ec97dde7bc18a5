// Encoded Archival Context for corporate bodies, persons and families. A file has one record, or several in any wrapper.
import { causeOf } from '../../values/errors';
import { joined } from '../../values/text';
import { decodeText, looksBinary } from '../decoding';
import type { AuthorityRecord, Format, InputFile, ReadContext } from '../interchange';
import { headOf } from '../text-file';
import { rootNameIn, xmlAsJson } from '../xml';
import { xmlPieces } from '../xml/stream';
import { agencyOf, authorityIn, recordIdOf } from './authority';

const NAME = 'eac-cpf';
const HEAD_BYTES = 4000;
const RECORD_TAG = /<(?:[\w.-]+:)?(eac-cpf|eac)[\s>]/;

const recordTagIn = (head: Buffer): string | undefined => RECORD_TAG.exec(decodeText(head).text)?.[1];

async function* recordsOf(file: InputFile, context: ReadContext): AsyncGenerator<AuthorityRecord> {
  const tag = recordTagIn(await headOf(file, HEAD_BYTES)) ?? NAME;
  let isEmpty = true;
  for await (const piece of xmlPieces(file.open(), tag, context.encoding)) {
    if (!piece.isElement) continue;
    isEmpty = false;
    const where = `line ${piece.line}`;
    const warn = (message: string): void => context.warn(file, where, message);
    try {
      const root = piece.parse('it', warn);
      const [id, agency] = [recordIdOf(root), agencyOf(root)];
      yield {
        file,
        where,
        format: NAME,
        key: id ? joined('', agency && `(${agency})`, id) : null,
        keyIsUnique: Boolean(id && agency),
        content: xmlAsJson(root),
        authority: authorityIn(root, warn),
      };
    } catch (error) {
      context.fail(file, where, `It was not imported: ${causeOf(error)}.`);
    }
  }
  if (isEmpty) context.fail(file, null, 'It holds no EAC-CPF record.');
}

export const eacCpf: Format = {
  names: [NAME],
  recognises: (head) =>
    !looksBinary(head) && rootNameIn(head) !== undefined && recordTagIn(head) !== undefined,
  async *read(files, context) {
    for (const file of files) yield* recordsOf(file, context);
  },
};
