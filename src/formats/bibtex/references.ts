import { append, present, unique } from '../../values/collections';
import { INPUT_LIMITS } from '../../values/input-limits';
import { quoted } from '../../values/text';
import type { EarlierRecord, InputFile, ReadContext } from '../interchange';
import type { FieldValues } from './entry';
import { inheritFromData, inheritFromHost, type Inheritor } from './inheritance';

/** An entry of this run, or one that an earlier run imported. */
export interface Referable extends Inheritor {
  key: string;
  file?: InputFile;
  earlierId?: string;
  warn: (message: string) => void;
}

export interface Resolved {
  fields: FieldValues;
  host?: Referable;
  complete: boolean;
  /** The references in the longest chain that starts here. */
  depth: number;
}

/** How an entry is kept in the catalogue. */
export type KeptEntry = { type: string; fields: Record<string, string> };

const DEEPEST = INPUT_LIMITS.referenceDepth;

const keysIn = (value = ''): string[] =>
  value
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean);

function hostKey({ fields }: Referable): string | undefined {
  return (fields.get('crossref') ?? fields.get('xref'))?.trim() || undefined;
}

function fromEarlier({ id, key, format, content }: EarlierRecord): Referable {
  const { type, fields } = content as KeptEntry;
  return { earlierId: id, key, format, type, fields: new Map(Object.entries(fields)), warn: () => undefined };
}

/** Follows `crossref`, `xref` and `xdata`: in the entry's own file first, then the run, then the catalogue. */
export class References {
  private readonly byKey = new Map<string, Referable[]>();
  private readonly resolved = new Map<Referable, Resolved>();

  static async among(entries: Referable[], formats: string[], context: ReadContext): Promise<References> {
    const references = new References();
    for (let added = entries, depth = 0; added.length > 0 && depth < DEEPEST; depth++) {
      for (const entry of added) references.add(entry);
      const wanted = unique(added.map(hostKey).filter(present)).filter(
        (key) => !references.byKey.has(key.toLowerCase()),
      );
      const earlier = wanted.length > 0 ? await context.earlier(wanted) : [];
      added = earlier.filter(({ format }) => formats.includes(format)).map(fromEarlier);
    }
    return references;
  }

  private add(entry: Referable): void {
    for (const key of unique([entry.key, ...keysIn(entry.fields.get('ids'))]))
      append(this.byKey, key.toLowerCase(), entry);
  }

  private find(key: string, from: Referable, field: string, path: Referable[]): Referable | undefined {
    const candidates = this.byKey.get(key.toLowerCase()) ?? [];
    const near = candidates.filter(({ file }) => file === from.file);
    const pool = near.length > 0 ? near : candidates;
    const found = pool.find((candidate) => candidate.key === key) ?? pool[0];
    const ambiguous = found?.earlierId !== undefined && pool.length > 1;
    let cause = 'is in none of the files';
    if (ambiguous) cause = 'is the key of several earlier entries';
    else if (found && path.includes(found)) cause = 'leads round in a circle';
    else if (found) {
      if (path.length + (this.resolved.get(found)?.depth ?? 0) <= DEEPEST) return found;
      cause = `is in a chain of more than ${DEEPEST} references`;
    }
    from.warn(`The ${field} ${quoted(key)} ${cause}, so nothing was taken from it.`);
    return undefined;
  }

  resolve(entry: Referable, above: Referable[] = []): Resolved {
    const known = this.resolved.get(entry);
    if (known) return known;
    const path = [...above, entry];
    const result: Resolved = { fields: entry.fields, complete: true, depth: 0 };
    const fieldsOf = (target: Referable): FieldValues => {
      const { fields, depth } = this.resolve(target, path);
      result.depth = Math.max(result.depth, depth + 1);
      return fields;
    };
    for (const key of keysIn(entry.fields.get('xdata')).reverse()) {
      const data = this.find(key, entry, 'xdata', path);
      if (data) result.fields = inheritFromData(result.fields, fieldsOf(data));
      else result.complete = false;
    }
    const key = entry.type === 'set' ? undefined : hostKey(entry);
    const inherits = entry.fields.has('crossref');
    const host = key === undefined ? undefined : this.find(key, entry, inherits ? 'crossref' : 'xref', path);
    if (host) {
      const fields = fieldsOf(host);
      if (host.type === 'xdata') result.fields = inheritFromData(result.fields, fields);
      else if (inherits)
        result.fields = inheritFromHost({ ...entry, fields: result.fields }, { ...host, fields });
      if (host.type !== 'xdata') result.host = host;
    }
    this.resolved.set(entry, result);
    return result;
  }
}
