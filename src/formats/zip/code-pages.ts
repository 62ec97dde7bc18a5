// Windows writes the names in a ZIP in its DOS code page, and does not say which. The guess for text files is not used,
// because it needs more words than a few names have, and expects the code pages of Windows.
import iconv from 'iconv-lite';

/** The first wins a tie. cp850 has all the accented letters of cp437. */
const CODE_PAGES = ['cp850', 'cp866', 'cp852', 'shift_jis', 'gbk'];

/** What suggests the wrong code page. */
const ODDITY = new RegExp(
  [
    // A symbol, a letter that names do not have, or half-width kana.
    String.raw`[^\p{L}\p{ASCII}№\u3000-\u30ff]|[ƒªºµ\uff61-\uff9f]`,
    String.raw`\p{Ll}(?=\p{Lu})`,
    String.raw`[a-zA-Z](?=\p{Script=Cyrillic})|[\p{Script=Cyrillic}\p{Script=Han}](?=[a-zA-Z])`,
    String.raw`[À-ž](?=[À-ž]{2})`,
  ].join('|'),
  'gu',
);

export function guessCodePage(names: Buffer[]): string {
  const oddities = (codePage: string): number =>
    names.reduce((sum, name) => sum + (iconv.decode(name, codePage).match(ODDITY)?.length ?? 0), 0);
  return CODE_PAGES.reduce((best, other) => (oddities(other) < oddities(best) ? other : best));
}
