// The library's rules that involve more than one field or record: variants of expressions, covers, and a work's language.
import { LanguageKind } from '../../entities/owned-lists/work-lists';
import { present } from '../../values/collections';
import { checking, invalid } from '../../values/errors';
import { idsOf } from '../../values/ids';
import { isPicture } from '../../values/pictures';
import { VariantKind } from '../../values/works';
import type { Lists } from '../records/states';
import type { Draft } from '../writing/draft';
import type { UnitOfWork } from '../writing/unit-of-work';

const EXCLUSIVE_KINDS = [VariantKind.EXCERPT, VariantKind.EPISODE];

function checkVariantKinds(expression: Draft<'Expression'>): void {
  const { variantOfId, variantKinds } = expression.state;
  if (variantOfId === null) {
    if (variantKinds.length > 0 && !expression.assigned.has('variantOfId'))
      throw invalid('variantOfId', 'Say which text it is a variant of.');
    expression.derive({ variantKinds: [] });
  } else if (variantKinds.length === 0) throw invalid('variantKinds', 'Say how the variant differs.');
  else if (variantKinds.length > 1 && variantKinds.some((kind) => EXCLUSIVE_KINDS.includes(kind)))
    throw invalid('variantKinds', 'An excerpt or an episode is that alone.');
}

async function checkVariants(unitOfWork: UnitOfWork, expressions: Draft<'Expression'>[]): Promise<void> {
  const linked = expressions.filter(
    (expression) => expression.changes('variantOfId') || expression.changes('variantKinds'),
  );
  for (const expression of linked) checking(expression, () => checkVariantKinds(expression));
  const moved = expressions.filter((expression) => !expression.isNew && expression.changes('workId'));
  if (linked.length + moved.length === 0) return;
  const ofMoved = await unitOfWork.db.rows<{ id: string }>(
    'SELECT id FROM expression WHERE variant_of_id = ANY ($1::uuid[])',
    [idsOf(moved)],
  );
  const variants = [...linked, ...moved, ...(await unitOfWork.openAll('Expression', idsOf(ofMoved)))];
  await unitOfWork.open(variants.map(({ state }) => state.variantOfId).filter(present));
  const isLinked = new Set(linked);
  for (const variant of variants) {
    const base = unitOfWork.opened(variant.state.variantOfId);
    if (!base?.is('Expression')) continue;
    if (base.state.workId === variant.state.workId) {
      const isEpisode = variant.state.variantKinds.includes(VariantKind.EPISODE);
      if (isEpisode && isLinked.has(variant)) base.derive({ serialised: true });
    } else if (variant.state.deleted || base.state.deleted)
      variant.derive({ variantOfId: null, variantKinds: [] });
    else if (variant.changes('variantOfId'))
      throw invalid('variantOfId', 'A variant is of another text of the same work.').about(variant);
    else
      throw invalid('workId', 'This would part a variant from its text. Clear its variantOfId first.').about(
        variant.changes('workId') ? variant : base,
      );
  }
}

async function checkCovers(unitOfWork: UnitOfWork, drafts: Draft[]): Promise<void> {
  const filesIn = (state: object): (string | null)[] =>
    ((state as Partial<Lists>).covers ?? []).map(({ fileId }) => fileId);
  for (const owner of drafts.filter((draft) => draft.changes('covers'))) {
    const added = filesIn(owner.state).filter((id) => !filesIn(owner.stored.state).includes(id));
    for (const { state } of await unitOfWork.openAll('File', added.filter(present))) {
      if (!isPicture(state.mediaType))
        throw invalid('fileId', 'A cover is a JPEG, PNG, GIF, WebP or AVIF picture.').about(owner);
      if (!state.openAccess)
        throw invalid('fileId', 'Covers are public, and this file is not. Set its openAccess first.').about(
          owner,
        );
    }
  }
  if (drafts.some((draft) => draft.is('File') && draft.state.pictureOfId && !draft.state.openAccess))
    throw invalid('openAccess', 'Covers are public. Hide the file instead.');
}

export async function applyLibraryRules(unitOfWork: UnitOfWork): Promise<void> {
  const drafts = unitOfWork.openDrafts;
  for (const draft of drafts) {
    if (draft.is('Work') && draft.state.originalLanguage === null && draft.changes('languages')) {
      const original = draft.state.languages.find(
        ({ languageKind }) => languageKind === LanguageKind.ORIGINAL,
      );
      if (original) draft.derive({ originalLanguage: original.language });
    }
  }
  await checkVariants(
    unitOfWork,
    drafts.filter((draft) => draft.is('Expression')),
  );
  await checkCovers(unitOfWork, drafts);
}
