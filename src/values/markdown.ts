const LINK = /\[((?:[^[\]]|\[[^[\]]*\])*)\]\((\S{1,2000}?)\)(?![^\s()]*\))/g;
const EMPHASIS = /(?<![\p{L}\p{N}/_*])(\*{1,2}|_{1,2})(?=[\p{L}\p{N}])([^*_\n]*[^*_\s])\1(?![\p{L}\p{N}])/gu;

/** The text between links, and each link as its words and its address. Emphasis is unmarked. */
export function markdownPieces(text: string): (string | { words: string; address: string })[] {
  const parts = text.split(LINK);
  const plain = (place: number): string => (parts[place] ?? '').replace(EMPHASIS, '$2');
  return parts.flatMap((_, place) =>
    place % 3 === 2
      ? []
      : [place % 3 === 0 ? plain(place) : { words: plain(place), address: parts[place + 1] ?? '' }],
  );
}

/** A note for where no Markdown is read: its links spelt out, and its emphasis unmarked. */
export function withoutMarkdown(text: string): string {
  return text.replace(LINK, '$1 ($2)').replace(EMPHASIS, '$2');
}
