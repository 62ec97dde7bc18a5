// Reads the column that marks a row as hidden from the public. Every kind of sheet may have one.
import type { Warn } from '../../values/errors';
import { fold, quoted } from '../../values/text';
import type { SheetField } from './column-mapping';
import { type Cells, headerList } from './rows';

export const HIDDEN = 'hidden';
/** Our export's mark for a unit that is hidden only because one above it is. Hiding that one is enough. */
export const HIDDEN_WITH_PARENT = 'hidden with parent';

const words = (list: string): Set<string> => new Set(list.split(/,\s+/).map(fold));

const HIDING =
  words(`${HIDDEN}, hide, suppressed, private, internal, staff, staff only, draft, unpublished, masqué,
  caché, privé, interne, verborgen, versteckt, intern, privat, gesperrt, oculto, privado, nascosto, скрыто, 非公開`);
const SHOWING =
  words(`${HIDDEN_WITH_PARENT}, public, visible, shown, show, published, open, publié, öffentlich, sichtbar,
  público, pubblico, visibile, openbaar, открыто, 公開, 公开`);
const YES = words(
  'yes, y, true, 1, x, oui, vrai, ja, j, wahr, sí, sim, verdadero, vero, да, истина, tak, 是, はい',
);
const NO = words('no, n, false, 0, non, faux, nein, nee, falsch, não, falso, нет, ложь, nie, 否, いいえ');

/** These may also head the audience, in French, or a date. So only a word for no hides under them. */
const AMBIGUOUS_HEADERS = ['public', 'published'];

/** For each header, whether `yes` under it hides the row. */
const HEADERS = new Map([
  ...headerList(`hidden is_hidden hide suppressed suppress suppress_in_opac opac_suppressed private masqué caché
    verborgen versteckt gesperrt oculto nascosto скрыто 非公開`).map((header) => [header, true] as const),
  ...headerList(`visibility visible is_public is_visible visibilité sichtbarkeit sichtbar öffentlich visibilidad
    visibilidade visibilità zichtbaarheid видимость`).map((header) => [header, false] as const),
]);

export const isVisibilityColumn = (column: string): boolean => HEADERS.has(column) || column === 'public';

export const VISIBILITY_FIELDS: SheetField[] = [
  { name: 'visibility', description: 'Whether the public may see it: public or hidden, yes or no.' },
  { name: 'hidden', description: 'Whether it is hidden from the public: yes or no.' },
];

export function visibilityFieldOf(column: string): string | undefined {
  if (!isVisibilityColumn(column)) return undefined;
  return HEADERS.get(column) ? 'hidden' : 'visibility';
}

/** A word that is not understood hides the row, because that can be undone and publishing cannot. */
export function isMarkedHidden(cells: Cells, warn: Warn): boolean {
  return Object.keys(cells).some((header) => {
    if (AMBIGUOUS_HEADERS.includes(header))
      return /^\D/.test(cells[header] ?? '') && NO.has(fold(cells[header] ?? ''));
    const yesHides = HEADERS.get(header);
    if (yesHides === undefined) return false;
    const typed = cells[header] ?? '';
    const word = /^[✓✔☑]/.test(typed) ? 'yes' : fold(typed.replace(/\.0$/, ''));
    if (YES.has(word) || NO.has(word)) return YES.has(word) === yesHides;
    if (SHOWING.has(word)) return false;
    if (!HIDING.has(word))
      warn(
        `${quoted(typed)} under ${quoted(header)} is neither "hidden" nor "public", so the row was taken as hidden.`,
      );
    return true;
  });
}
