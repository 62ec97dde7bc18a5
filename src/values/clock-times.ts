// Times within a recording, as people type and read them.

/** `1:02:03.5`, `62:03,5` and `3723.5` are the same time. Undefined for anything else. */
export function readClockTime(text: string): number | undefined {
  if (!/^\d{1,7}(?::[0-5]?\d){0,2}(?:[.,]\d+)?$/.test(text.trim())) return undefined;
  const seconds = text
    .replace(',', '.')
    .split(':')
    .reduce((sum, part) => sum * 60 + Number(part), 0);
  return Math.round(seconds * 1000) / 1000;
}

/** `2:05`, or `1:02:05` from an hour on. With `isExact`, a fraction of a second is kept. */
export function formatClockTime(seconds: number, isExact = false): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = Math.floor(milliseconds / 3_600_000);
  const rest = new Date(milliseconds)
    .toISOString()
    .slice(14, isExact ? 23 : 19)
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');
  return hours > 0 ? `${hours}:${rest}` : rest.replace(/^0/, '');
}
