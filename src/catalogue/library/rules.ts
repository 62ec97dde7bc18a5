// The rules of description that a record's own fields cannot settle. They run in every flush.
import { LanguageKind } from '../../entities/attachments/work-lists';
import { present } from '../../values/collections';
import { invalid } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { isPicture } from '../../values/pictures';
import { VariantKind } from '../../values/works';
import type { Lists } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';

const STANDING_ALONE = [VariantKind.EXCERPT, VariantKind.EPISODE];

function checkVariantKinds(text: Draft<'Expression'>): void {
  const { variantOfId, variantKinds } = text.state;
  if (variantOfId === null) {
    if (variantKinds.length > 0 && !text.assigned.has('variantOfId'))
      throw invalid('variantOfId', 'Say which text it is a variant of.');
    text.derive({ variantKinds: [] });
  } else if (variantKinds.length === 0) throw invalid('variantKinds', 'Say how the variant differs.');
  else if (variantKinds.length > 1 && variantKinds.some((kind) => STANDING_ALONE.includes(kind)))
    throw invalid('variantKinds', 'An excerpt or an episode is that alone.');
}

async function checkVariants(unit: UnitOfWork, texts: Draft<'Expression'>[]): Promise<void> {
  const linked = texts.filter((text) => text.changes('variantOfId') || text.changes('variantKinds'));
  linked.forEach(checkVariantKinds);
  const moved = texts.filter((text) => !text.isNew && text.changes('workId'));
  if (linked.length + moved.length === 0) return;
  const ofMoved = await unit.sql.rows<{ id: string }>(
    'SELECT id FROM expression WHERE variant_of_id = ANY ($1::uuid[])',
    [idsOf(moved)],
  );
  const variants = [...linked, ...moved, ...(await unit.openAll('Expression', idsOf(ofMoved)))];
  await unit.open(variants.map(({ state }) => state.variantOfId).filter(present));
  for (const variant of variants) {
    const base = unit.opened(variant.state.variantOfId);
    if (!base?.is('Expression')) continue;
    if (base.state.workId === variant.state.workId) {
      const isEpisode = variant.state.variantKinds.includes(VariantKind.EPISODE);
      if (isEpisode && linked.includes(variant)) base.derive({ serialised: true });
    } else if (variant.state.deleted || base.state.deleted)
      variant.derive({ variantOfId: null, variantKinds: [] });
    else if (variant.changes('variantOfId'))
      throw invalid('variantOfId', 'A variant is of another text of the same work.');
    else throw invalid('workId', 'This would part a variant from its text. Clear its variantOfId first.');
  }
}

async function checkCovers(unit: UnitOfWork, drafts: Draft[]): Promise<void> {
  const filesIn = (state: object): (string | null)[] =>
    ((state as Partial<Lists>).covers ?? []).map(({ fileId }) => fileId);
  const added = drafts
    .filter((draft) => draft.changes('covers'))
    .flatMap(({ state, stored }) => filesIn(state).filter((id) => !filesIn(stored.state).includes(id)));
  for (const { state } of await unit.openAll('File', added.filter(present))) {
    if (!isPicture(state.mediaType))
      throw invalid('fileId', 'A cover is a JPEG, PNG, GIF, WebP or AVIF picture.');
    if (!state.openAccess)
      throw invalid('fileId', 'Covers are public, and this file is not. Set its openAccess first.');
  }
  if (drafts.some((draft) => draft.is('File') && draft.state.pictureOfId && !draft.state.openAccess))
    throw invalid('openAccess', 'Covers are public. Hide the file instead.');
}

export async function applyLibraryRules(unit: UnitOfWork, drafts: Draft[]): Promise<void> {
  for (const draft of drafts) {
    if (draft.is('Work') && draft.state.originalLanguage === null && draft.changes('languages')) {
      const original = draft.state.languages.find(
        ({ languageKind }) => languageKind === LanguageKind.ORIGINAL,
      );
      if (original) draft.derive({ originalLanguage: original.language });
    }
  }
  await checkVariants(
    unit,
    drafts.filter((draft) => draft.is('Expression')),
  );
  await checkCovers(unit, drafts);
}
