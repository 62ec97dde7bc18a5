import type { FieldChanges } from '../../entities/history/revision';
import type { RecordKind } from '../../entities/records/record-values';
import { type Json, sameJson } from '../../values/json';
import type { Fields, State } from '../records/states';

export interface StoredRecord<Kind extends RecordKind = RecordKind> {
  id: string;
  kind: Kind;
  /** 0 for a record that is not written yet. */
  version: number;
  isPublic: boolean;
  createdById: string | null;
  /** In ISO 8601, for a new record that is older than this write, as one from a dump is. */
  createdAt?: string;
  state: State<Kind>;
}

const NO_FIELDS: ReadonlySet<string> = new Set();

/** A record while a unit of work changes it. Nothing reaches the database until the unit of work is flushed. */
export class Draft<Kind extends RecordKind = RecordKind> {
  readonly id: string;
  readonly kind: Kind;
  state: Readonly<State<Kind>>;
  /** The fields that `set` was given, whether or not that changed them. */
  readonly assigned = new Set<string>();
  /** The values that were not set because their fields are among `editedFields`. */
  declined?: Fields;

  constructor(
    readonly stored: StoredRecord<Kind>,
    /** Fields that `set` leaves alone: for an import, those that an editor has changed. */
    readonly editedFields: ReadonlySet<string> = NO_FIELDS,
  ) {
    ({ id: this.id, kind: this.kind, state: this.state } = stored);
  }

  get isNew(): boolean {
    return this.stored.version === 0;
  }

  get fields(): Readonly<Fields> {
    return this.state;
  }

  is<Other extends RecordKind>(...kinds: readonly Other[]): this is Draft<Other> {
    return (kinds as readonly RecordKind[]).includes(this.kind);
  }

  /** An undefined field stays as it is. */
  set(patch: Partial<State<Kind>>): this {
    const state: Fields = { ...this.state };
    for (const field in patch as Fields) {
      const value = (patch as Fields)[field];
      if (value === undefined) continue;
      if (this.editedFields.has(field)) {
        this.decline(field, value);
        continue;
      }
      state[field] = value;
      this.assigned.add(field);
    }
    this.state = state as State<Kind>;
    return this;
  }

  /** Notes the value that a field would have got if an editor had not changed it. */
  decline(field: string, value: unknown): void {
    this.declined = { ...this.declined, [field]: value };
  }

  /** Sets values that follow from a rule of the catalogue. Unlike `set`, it needs no permission and ignores `editedFields`. */
  derive(patch: Partial<State<Kind>>): void {
    this.state = { ...this.state, ...patch };
  }

  /** Whether a field differs from what is stored or, on a new record, from its blank value. */
  changes(field: string): boolean {
    return !sameJson((this.stored.state as Fields)[field], this.fields[field]);
  }

  differences(): FieldChanges {
    const before = this.stored.state as Fields;
    const changed = Object.keys(this.fields).filter((field) => this.changes(field));
    return Object.fromEntries(
      changed.map((field) => [field, { before: before[field] as Json, after: this.fields[field] as Json }]),
    );
  }

  get needsWriting(): boolean {
    return this.isNew || Object.keys(this.fields).some((field) => this.changes(field));
  }
}
