// Imports authority records, one batch at a time. They come before the other records of a run, which so find their agents.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { TermAuthority } from '../../../values/authority-relations';
import type { AuthorityRecord } from '../../../formats/interchange';
import { tagKey } from '../../../values/tags';
import { comparisonKey, digest, joined, quoted } from '../../../values/text';
import type { SourceIdentities } from '../match/source-identities';
import type { RecordSpool } from '../read/record-spool';
import type { ReportBuilder } from '../report';
import { type IncomingAgent, stageAgents } from './agents';
import { storeTerms } from './terms';

/** A record without a key is known by its heading. */
function keyOf({ key, authority }: AuthorityRecord): string {
  if (key) return key.length > 200 ? `#${digest(key)}` : key;
  if ('path' in authority) return `#${digest([authority.vocabulary, tagKey(authority.path)])}`;
  return `#${digest([comparisonKey(authority.name.name), authority.dates, authority.qualifier])}`;
}

/** `onProgress` gets the number of records done so far. `hidesNew` is the user's `--hidden`. */
export async function importAuthorities(
  unitOfWork: UnitOfWork,
  spool: RecordSpool<AuthorityRecord>,
  sources: SourceIdentities,
  report: ReportBuilder,
  { hidesNew = false, onProgress }: { hidesNew?: boolean; onProgress: (done: number) => void },
): Promise<void> {
  const seen = new Set<string>();
  for (const indexes of spool.indexBatches()) {
    onProgress(indexes[0] ?? 0);
    const agents: IncomingAgent[] = [];
    const terms: (AuthorityRecord<TermAuthority> & { key: string })[] = [];
    for (const record of indexes.map((index) => spool.get(index))) {
      const [{ authority, keyIsUnique }, source, key] = [record, sources.of(record.file), keyOf(record)];
      const identity = joined(' ', !keyIsUnique && source.name, key);
      if (seen.size === seen.add(identity).size) {
        if (source.isCopy) report.count('unchanged', record);
        else
          report.failRecord(
            record,
            `It was not imported: an earlier authority record of this run has the same ${record.key ? `number, ${quoted(key)}` : 'heading'}.`,
          );
      } else if ('path' in authority) terms.push({ ...record, authority, key: identity });
      else agents.push({ ...record, authority, key, source: source.name });
    }
    const outcomes = await storeTerms(unitOfWork, terms);
    for (const [index, outcome] of outcomes.entries()) report.count(outcome, terms[index]);
    await stageAgents(unitOfWork, agents, report, hidesNew);
    await unitOfWork.endBatch();
  }
}
