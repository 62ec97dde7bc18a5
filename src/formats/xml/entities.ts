// The entities that a DOCTYPE declares. One that stands for another file or an address is never opened.
import { causeOf, PlainError } from '../../values/errors';
import { growthOf, INPUT_LIMITS } from '../../values/input-limits';
import { quoted } from '../../values/text';

const DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&([\w.:-]+);/g;

export function withOwnEntities(xml: string, documentName: string, warn: (message: string) => void): string {
  const bodyStart = /<!DOCTYPE[^[<>]*\[[^]*?(?:\]\s*>|$)/.exec(xml);
  if (!bodyStart) return xml;
  const texts = new Map<string, string | undefined>();
  for (const [, name, double, single] of bodyStart[0].matchAll(DECLARATION))
    // Without its line ends, the lines of the document keep their numbers.
    if (name && !texts.has(name)) texts.set(name, (double ?? single)?.replaceAll('\n', ' '));

  const external = new Set<string>();
  const grow = growthOf(xml.length);
  const spelt = (found: string, name: string | undefined, depth: number): string => {
    if (!name || !texts.has(name) || /^(?:amp|lt|gt|quot|apos)$/.test(name)) return found;
    const value = texts.get(name) ?? '';
    if (texts.get(name) === undefined) external.add(found);
    if (depth > INPUT_LIMITS.definitionDepth)
      throw new PlainError(`it holds itself, or others more than ${INPUT_LIMITS.definitionDepth} deep`);
    grow(value.length);
    return value.replace(REFERENCE, (inner, innerName?: string) => spelt(inner, innerName, depth + 1));
  };
  const end = bodyStart.index + bodyStart[0].length;
  const body = xml.slice(end).replace(REFERENCE, (found, name: string | undefined, offset: number) => {
    try {
      return spelt(found, name, 1);
    } catch (error) {
      const line = xml.slice(0, end + offset).split('\n').length;
      throw new PlainError(
        `${documentName} has an entity at line ${line}, ${quoted(found)}, that was refused: ${causeOf(error)}`,
      );
    }
  });
  for (const name of external)
    warn(
      `The entity ${quoted(name)} stands for another file, which was not read. Put its text in its place.`,
    );
  return xml.slice(0, end) + body;
}
