// Reads the answer to an SRU `searchRetrieve`, of any version. The records in it go to the MARCXML reader.
import { Readable } from 'node:stream';
import type { InputFile } from '../../formats/interchange';
import { marcXml } from '../../formats/marc';
import { FIELD_TAG } from '../../formats/marc/marcxml';
import {
  childrenNamed,
  descendants,
  lineOf,
  markupOf,
  readXml,
  rootNameIn,
  type XmlElement,
} from '../../formats/xml';
import { checksumOf } from '../../storage/checksums';
import { causeOf, PlainError } from '../../values/errors';
import { joined } from '../../values/text';
import { MAX_DRAFTS } from '../book-drafts/drafts';
import { firstRecords } from '../book-drafts/first-records';
import { type Answer, serviceFailure } from '../remote/fetch-answer';
import type { Findings } from './findings';

const SRU_ROOTS = ['searchretrieveresponse', 'explainresponse', 'diagnostics'];
/** "First record position out of range", which some servers add to an empty result. */
const NOTHING_AT_POSITION = 'info:srw/diagnostic/1/61';
const MAX_DIAGNOSTICS = 3;

const childText = (parent: XmlElement, name: string): string =>
  childrenNamed(parent, name).map(lineOf)[0] ?? '';

/** A server may send its diagnostics with any status, so the status counts only if the answer is not SRU. */
function sruRootOf(service: string, { status, body }: Answer): XmlElement {
  if (!SRU_ROOTS.includes(rootNameIn(body) ?? ''))
    throw serviceFailure(
      service,
      status === 200 ? 'sent an answer that is not SRU. Check its address' : `answered with status ${status}`,
    );
  try {
    return readXml(body, 'it', { warn: () => undefined });
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    throw serviceFailure(service, 'sent an answer that cannot be read', causeOf(error));
  }
}

function diagnosticsIn(service: string, root: XmlElement, total: number): string[] {
  return descendants(root, 'diagnostic')
    .filter((diagnostic) => total > 0 || childText(diagnostic, 'uri') !== NOTHING_AT_POSITION)
    .slice(0, MAX_DIAGNOSTICS)
    .map((diagnostic) => {
      const [message, details, uri] = ['message', 'details', 'uri'].map((name) =>
        childText(diagnostic, name),
      );
      return serviceFailure(
        service,
        'reports an error',
        joined(' ', message || uri, details && `(${details})`),
      ).message;
    });
}

async function readRecord(markup: string): ReturnType<typeof firstRecords> {
  const bytes = [Buffer.from(markup.trim())];
  const file: InputFile = {
    path: '',
    givenPath: '',
    ...(await checksumOf(bytes)),
    open: () => Readable.from(bytes),
  };
  return firstRecords(marcXml, file, 'utf-8');
}

/** Throws a `ServiceFailure` if the answer as a whole is of no use. */
export async function readSruAnswer(service: string, answer: Answer): Promise<Findings> {
  const root = sruRootOf(service, answer);
  const total = Number(childText(root, 'numberofrecords')) || 0;
  const findings: Findings = { records: [], total, problems: diagnosticsIn(service, root, total) };
  // `markupOf` also unpacks a record that was sent as escaped text.
  const sent = descendants(root, 'recorddata').slice(0, MAX_DRAFTS).map(markupOf);
  const marcRecords = sent.filter((markup) => FIELD_TAG.test(markup));
  if (marcRecords.length + findings.problems.length === 0) {
    if (answer.status !== 200) throw serviceFailure(service, `answered with status ${answer.status}`);
    if (root.name !== SRU_ROOTS[0])
      throw serviceFailure(service, 'did not search. Check its address and its SRU version');
    if (total + sent.length > 0)
      throw serviceFailure(service, 'found records, but sent none as MARC. Check its record schema');
  }
  for (const [index, markup] of marcRecords.entries()) {
    const { records, remarks } = await readRecord(markup);
    findings.records.push(...records);
    findings.problems.push(...remarks.map(({ message }) => `${service}, record ${index + 1}: ${message}`));
  }
  return findings;
}
