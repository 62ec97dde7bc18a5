export const MAX_FILE_NAME_LENGTH = 255;

/** The extension in lower case and without its dot, or null if the name has none. */
export function fileExtension(name: string): string | null {
  return /(?<=[^/\\])\.([\p{L}\p{N}]{1,16})$/u.exec(name)?.[1]?.toLowerCase() ?? null;
}

export function withoutExtension(name: string): string {
  return fileExtension(name) === null ? name : name.slice(0, name.lastIndexOf('.'));
}

/**
 * Replaces slashes, control characters and leading dots, so that no browser or proxy takes the name for a
 * path.
 */
export function safeFileName(name: string): string {
  return name.replace(/[/\\\p{Cc}\p{Cf}]/gu, '_').replace(/^\.+/, '_');
}

/** Whether a name leads into the folder that it is joined to, and nowhere else: `a.wav` or `tapes/a.wav`. */
export const isRelativePath = (name: string): boolean =>
  !name.split('/').some((segment) => /^\.{0,2}$|[\0\\]/.test(segment));

export function fileAddress(baseUrl: string, { id, name }: { id: string; name: string }): string {
  return `${baseUrl}/files/${id}/${encodeURIComponent(safeFileName(name))}`;
}

/** An empty list allows any extension. WebVTT and SRT are plain text, so `txt` allows them too. */
export function hasAllowedExtension(name: string, allowed: string[]): boolean {
  const extension = fileExtension(name) ?? '';
  return (
    allowed.length === 0 ||
    allowed.includes(extension) ||
    (/^(vtt|srt)$/.test(extension) && allowed.includes('txt'))
  );
}
