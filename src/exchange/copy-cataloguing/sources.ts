// What admins do with the list of other catalogues. A source is a setting and not a record, so it has no history.
import type { EntityManager } from 'typeorm';
import { LookupProtocol, LookupSource } from '../../entities/copy-cataloguing/lookup-source';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { isId, newId } from '../../values/ids';
import { singleLine } from '../../values/text';
import { serviceUrl } from '../remote/fetch-answer';

type SourceFields = Omit<LookupSource, 'id'>;
type SourceChanges = Partial<SourceFields>;

const USUAL_TIMEOUT_SECONDS = 15;

/** The index and the relation become part of a CQL query, so each must be one word of that language. */
const SRU_SETTINGS = {
  sruVersion: { usual: '1.1', pattern: /^(?:1\.[12]|2\.0)$/, rule: 'The version is 1.1, 1.2 or 2.0.' },
  recordSchema: {
    usual: 'marcxml',
    pattern: /^[!-~]+$/,
    rule: 'A record schema is one word or address, such as marcxml.',
  },
  isbnIndex: { usual: 'bath.isbn', pattern: /^[\w.-]+$/, rule: 'An index is one word, such as bath.isbn.' },
  isbnRelation: {
    usual: '=',
    pattern: /^(?:==?|[a-z.]+)$/i,
    rule: 'A relation is = or one word, such as all.',
  },
};

function checkedUrl({ url, protocol }: SourceFields): string | null {
  const typed = url?.trim();
  if (!typed && protocol === LookupProtocol.GOOGLE_BOOKS) return null;
  if (typed && serviceUrl(typed)) return typed;
  throw invalid(
    'url',
    "Give the server's address, starting with http:// or https://, without a user or password.",
  );
}

/** Refuses a source that could not be asked. Blank settings get their usual values, and those of another protocol are cleared. */
function settled(source: SourceFields, changes: SourceChanges): SourceFields {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  const changed = { ...source, ...(Object.fromEntries(given) as SourceChanges) };
  for (const field of Object.keys(SRU_SETTINGS) as (keyof typeof SRU_SETTINGS)[]) {
    const { usual, pattern, rule } = SRU_SETTINGS[field];
    const value = changed.protocol === LookupProtocol.SRU ? changed[field]?.trim() || usual : null;
    if (value !== null && !pattern.test(value)) throw invalid(field, rule);
    changed[field] = value;
  }
  return { ...changed, name: singleLine(changed.name), url: checkedUrl(changed) };
}

const noSuchSource = (): Refusal => new Refusal(RefusalCode.NOT_FOUND, ['id'], 'No source has this id.');

export async function addSource(manager: EntityManager, fields: SourceChanges): Promise<string> {
  const id = newId();
  const blank = manager.create(LookupSource, { timeoutSeconds: USUAL_TIMEOUT_SECONDS, isEnabled: false });
  await manager.insert(LookupSource, { ...settled(blank, fields), id });
  return id;
}

/** Call in a transaction. */
export async function updateSource(
  manager: EntityManager,
  id: string,
  changes: SourceChanges,
): Promise<void> {
  const source =
    isId(id) && (await manager.findOne(LookupSource, { where: { id }, lock: { mode: 'pessimistic_write' } }));
  if (!source) throw noSuchSource();
  await manager.update(LookupSource, { id }, settled(source, changes));
}

export async function deleteSource(manager: EntityManager, id: string): Promise<void> {
  if (!isId(id) || !(await manager.delete(LookupSource, { id })).affected) throw noSuchSource();
}
