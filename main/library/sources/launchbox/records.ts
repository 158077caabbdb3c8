import { msg } from '../../../../preload/common/messages.ts';
import { newProblem } from '../../../../preload/common/problems.ts';
import { decodeFile } from '../../../formats/decode-file.ts';
import { linesOf } from '../../../formats/text-file.ts';
import { TagFinder } from '../../../formats/xml/tags.ts';
import { contentText } from '../../../formats/xml/text.ts';
import type { SourceContext } from '../source.ts';

/** Its fields by their names in lower case. Empty ones are left out. */
export type LaunchBoxRecord = Record<string, string | undefined>;

/**
 * The flat records of one of LaunchBox's files, by kind in lower case. A platform's file runs to tens of megabytes,
 * so no tree is built. Whole records before a fault are kept.
 */
export function readRecords(
  file: string,
  { disk, problems }: Pick<SourceContext, 'disk' | 'problems'>,
): (kind: string) => LaunchBoxRecord[] {
  const bytes = disk.bytes(file, problems);
  const text = bytes ? decodeFile(bytes, file, problems) : '';
  const finder = new TagFinder(text);
  const records = new Map<string, LaunchBoxRecord[]>();
  let record: { kind: string; fields: LaunchBoxRecord } | undefined;
  let field: { name: string; start: number } | undefined;
  let isClosed = false;
  for (let tag = finder.from(0); tag; tag = finder.from(tag.end)) {
    if (tag.name === 'launchbox') isClosed = tag.closing || tag.selfClosing;
    else if (tag.selfClosing) continue;
    else if (!record) record = tag.closing ? undefined : { kind: tag.name, fields: Object.create(null) };
    else if (!tag.closing) field ??= { name: tag.name, start: tag.end };
    else if (tag.name === field?.name) {
      record.fields[field.name] ??= contentText(text.slice(field.start, tag.start)).trim() || undefined;
      field = undefined;
    } else if (tag.name === record.kind) {
      if (!records.has(record.kind)) records.set(record.kind, []);
      records.get(record.kind)?.push(record.fields);
      record = undefined;
      field = undefined;
    }
  }
  if (bytes && (!isClosed || record))
    problems.push(
      newProblem({
        file,
        line: linesOf(text).length,
        message: msg("This file of LaunchBox's ends early, so only what comes before that is used."),
        remedy: msg("Restore it from LaunchBox's Backups folder."),
      }),
    );
  return (kind) => records.get(kind) ?? [];
}
