// What a spreadsheet program puts on the clipboard: cells between tabs, a row on each line, and quotation marks around
// a cell that has either of those. A quotation mark anywhere else is part of the text.
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;

export function pastedCells(text: string): string[][] {
  const rows: string[][] = [[]];
  for (CELL.lastIndex = 0; ;) {
    const [, quoted, plain = '', end] = CELL.exec(text) ?? [];
    // Excel leaves `"Alone"` as it is, so marks that protect nothing belong to the text.
    const isProtected = quoted !== undefined && /[\t\r\n"]/.test(quoted);
    rows
      .at(-1)
      ?.push(quoted === undefined ? plain : isProtected ? quoted.replaceAll('""', '"') : `"${quoted}"`);
    if (end === '\t') continue;
    if (CELL.lastIndex >= text.length) return rows;
    rows.push([]);
  }
}
