import { join } from 'node:path';
import { toProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { isDirectory, namesIn } from '../files/probe.ts';
import type { Gamelist } from './gamelist.ts';
import { loadGamelist } from './load.ts';
import type { SetValues } from './patch.ts';

const MAX_FOLDER_DEPTH = 64;

export function recoveryFilesIn(folder: string | undefined, depth = 0): string[] {
  if (!folder || depth > MAX_FOLDER_DEPTH) return [];
  return namesIn(folder)
    .map((name) => join(folder, name))
    .flatMap((path) => (isDirectory(path) ? recoveryFilesIn(path, depth + 1) : path))
    .filter((path) => path.endsWith('.xml'));
}

/**
 * What Batocera noted but had not yet saved when it lost power. Each note holds only while the gamelist keeps the size
 * that it names, so Divan folds the notes in before a save of its own would orphan them.
 */
export function recoveredChanges(gamelist: Gamelist, folder: string | undefined, problems: Problem[]): SetValues[] {
  const changes = new Map<string, SetValues>();
  for (const file of recoveryFilesIn(folder)) {
    try {
      const note = loadGamelist(file, gamelist.context);
      const { document } = note;
      problems.push(...document.problems);
      const rootTag = document.source.view.slice(document.root?.start ?? 0, document.root?.end ?? 0);
      if (Number(/parentHash\s*=\s*["'](\d+)/.exec(rootTag)?.[1]) !== gamelist.document.source.bytes.length) continue;
      for (const { entry, path } of note.entries.all) {
        const elements = [...note.elementsOf([entry])].filter(([field, element]) => field === element.name);
        const values = Object.fromEntries(elements.map(([field, element]) => [field, document.text(element)]));
        changes.set(path, { type: 'set', path, kind: entry.name, values });
      }
    } catch (error) {
      problems.push(toProblem(error));
    }
  }
  return [...changes.values()];
}
