// A finding aid says all that there is to say of a unit, so what it no longer says is erased.
import type { State } from '../../../catalogue/records/states';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { Visibility } from '../../../entities/records/record-values';
import { sameJson } from '../../../values/json';
import { detailFields } from '../archive/details';
import type { Tally } from '../report';
import { named, type PlacedComponent } from './placing';

export interface SourcedComponent extends PlacedComponent {
  fondsId: string;
  source: string;
}

/** Only a change of its audience is followed, since it may be hidden for another reason. */
function visibilityOf({ arriving: { marks }, earlier }: PlacedComponent): Visibility | undefined {
  if (marks.isInternal === (earlier?.marks.isInternal ?? false)) return undefined;
  return marks.isInternal ? Visibility.HIDDEN : Visibility.PUBLIC;
}

function sourcesOf({
  arriving: { record, marks },
  draft,
  source,
  fondsId,
  parentId,
}: SourcedComponent): State<'Fonds'>['sources'] {
  const { format, content } = record;
  const kept = {
    source,
    key: `#${draft.id}`,
    turn: 1,
    format,
    content,
    joinReason: null,
    fingerprint: { component: { ...marks, fondsId, parentId } },
  };
  return [kept, ...draft.state.sources.filter(({ fingerprint }) => !fingerprint.component)];
}

export async function describeComponents(
  unit: UnitOfWork,
  placed: SourcedComponent[],
  tally: Tally,
): Promise<void> {
  const described = placed.map((one) => {
    const { arriving, draft, earlier } = one;
    // The same names mean the same agents, even those that an editor has renamed since.
    const hasSameCredits = earlier?.marks.creators === arriving.marks.creators && !draft.changes('deleted');
    return {
      ...one,
      record: arriving.record,
      keepsCredits: hasSameCredits || draft.keptFields.has('contributions'),
    };
  });
  const fieldsOf = await detailFields(unit, described, tally);
  for (const one of described) {
    const { draft, record } = one;
    const { order, provenance, fields } = record.component;
    const forEditors = draft.is('Item')
      ? { provenance }
      : { privateNote: [provenance, fields.privateNote].filter(Boolean).join('\n\n') || null };
    const values = {
      title: record.unit.title,
      date: record.unit.date,
      visibility: visibilityOf(one),
      ...fieldsOf(one),
      ...fields,
      ...forEditors,
    };
    const isCorrected = !draft.state.sources.some(({ content }) => sameJson(content, record.content));
    draft.set({ ...values, sourceOrder: draft.kind === 'Fonds' ? null : order, sources: sourcesOf(one) });
    const kept = Object.entries(values).filter(
      ([field, value]) =>
        value !== undefined && draft.keptFields.has(field) && !sameJson(value, draft.fields[field]),
    );
    if (isCorrected && kept.length > 0)
      tally.warn(
        record.file,
        record.where,
        `An editor has changed the ${kept.map(([field]) => field).join(', ')} of ${named(draft)}, and that stays.`,
      );
  }
}
