import { TagFinder } from './tags.ts';
import { contentText, decodeEntities } from './text.ts';

export interface XmlRecord {
  name: string;
  attributes: Record<string, string | undefined>;
  /** Trimmed. Empty for one that has children. */
  text: string;
  /** At any depth, in order. */
  children: XmlRecord[];
}

const attributesOf = (tag: string): XmlRecord['attributes'] =>
  Object.fromEntries(
    Array.from(tag.matchAll(/\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g), ([, name = '', double, single]) => [
      name.toLowerCase(),
      decodeEntities(double ?? single ?? ''),
    ]),
  );

/**
 * The elements of some names, each with its descendants of some others, from a file too large to be made a tree.
 * Names are in lower case. One that is never closed is left out.
 */
export function* recordsIn(text: string, names: string[], childNames: string[] = []): Generator<XmlRecord> {
  const finder = new TagFinder(text);
  let record: XmlRecord | undefined;
  let latest: { element: XmlRecord; start: number } | undefined;
  for (let tag = finder.from(0); tag; tag = finder.from(tag.end)) {
    const isRecord = names.includes(tag.name);
    if (!isRecord && !(record && childNames.includes(tag.name))) continue;
    if (!tag.closing) {
      const element = {
        name: tag.name,
        attributes: attributesOf(text.slice(tag.start, tag.end)),
        text: '',
        children: [],
      };
      if (isRecord) record = element;
      else record?.children.push(element);
      latest = { element, start: tag.end };
    } else if (latest?.element.name === tag.name)
      latest.element.text = contentText(text.slice(latest.start, tag.start)).trim();
    if (!isRecord || !record || !(tag.closing || tag.selfClosing)) continue;
    yield record;
    record = undefined;
  }
}
