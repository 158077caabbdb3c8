import { TagFinder } from './tags.ts';
import { contentText, decodeEntities } from './text.ts';

export interface XmlRecord {
  name: string;
  attributes: Record<string, string | undefined>;
  /** It is trimmed, and empty for an element that has children. */
  text: string;
  /** They are of any depth, and in order. */
  children: XmlRecord[];
}

const ATTRIBUTE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function attributesOf(tag: string): XmlRecord['attributes'] {
  const entries = Array.from(tag.matchAll(ATTRIBUTE), ([, name = '', double, single]) => [
    name.toLowerCase(),
    decodeEntities(double ?? single ?? ''),
  ]);
  return Object.fromEntries(entries);
}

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
    const isChild = record !== undefined && childNames.includes(tag.name);
    if (!isRecord && !isChild) continue;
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
    const endsRecord = isRecord && (tag.closing || tag.selfClosing);
    if (!endsRecord || !record) continue;
    yield record;
    record = undefined;
  }
}
