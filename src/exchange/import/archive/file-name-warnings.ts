// Warns of file names that were read as codes and created new items, but are probably mistyped.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { raw, sql } from '../../../database/sql';
import { groupBy, unique } from '../../../values/collections';
import { languageName } from '../../../values/languages';
import { quoted } from '../../../values/text';
import { sees } from '../../../catalogue/access/policy';
import type { UnitDraft } from '../../../catalogue/archive/rules';

interface Sibling {
  parentId: string | null;
  extension: string | null;
  code: string | null;
}

const USUAL_LANGUAGE = /^[a-z]{2}(-[A-Z]{2})?$/;

/** The same for `1`, `01` and `001`. */
const numberOf = ({ parentId, extension }: Sibling): string =>
  JSON.stringify([parentId, extension?.toLowerCase().replace(/(?<!\d)0+(?=\d)/g, '')]);

export async function warnOfLikelyTypos<Named>(
  unitOfWork: UnitOfWork,
  placed: { file: Named; draft: UnitDraft }[],
  warn: (file: Named, message: string) => void,
): Promise<void> {
  const created = placed.flatMap(({ file, draft }) =>
    draft.isNew && draft.is('Item') ? [{ file, ...draft.state }] : [],
  );
  if (created.length === 0) return;
  const main = created.filter(({ typeId }) => typeId === null);
  const stored = await unitOfWork.db.rows<Sibling>(
    sql`SELECT parent_id AS "parentId", extension, code FROM archival_unit u
     WHERE parent_id = ANY (${unique(main.map(({ parentId }) => parentId))}::uuid[]) AND type_id IS NULL AND ${raw(sees(unitOfWork.viewer, 'u.id'))}`,
  );
  const byNumber = groupBy<Sibling, string>([...stored, ...main], numberOf);
  for (const item of main) {
    const sameNumber = byNumber.get(numberOf(item))?.find(({ code }) => code !== item.code);
    if (sameNumber)
      warn(
        item.file,
        `Its item is new, and has a number that differs from that of ${quoted(sameNumber.code ?? '')} only in its zeros.`,
      );
  }
  // Many short words, such as "new" and "bis", are also the tags of languages.
  for (const { file, language } of created) {
    if (language !== null && !USUAL_LANGUAGE.test(language))
      warn(file, `Its language was read from its name as ${quoted(language)}: ${languageName(language)}.`);
  }
}
