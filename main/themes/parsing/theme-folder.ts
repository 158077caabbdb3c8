import { readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Problem } from '../../../preload/contract/problem.ts';
import { foldName, isInside, withoutExtension } from '../../files/paths.ts';
import { logUnlessMissing, namesIn } from '../../files/probe.ts';
import { readXml, type XmlElement } from '../../formats/xml/tree.ts';

const STEM_DEPTH = 4;

function namesBelow(folder: string, depth: number): string[] {
  const items = readdirSync(folder, { withFileTypes: true }).filter((item) => !item.name.startsWith('.'));
  const subfolders = depth < STEM_DEPTH ? items.filter((item) => item.isDirectory()) : [];
  const deeper = subfolders.flatMap((item) => namesBelow(join(folder, item.name), depth + 1));
  return items.map((item) => item.name).concat(deeper);
}

/** This is the only way to a theme's files. It leads nowhere outside the folder, and caches what it reads. */
export class ThemeFolder {
  readonly root: string;
  readonly #listings = new Map<string, string[]>();
  readonly #parsed = new Map<string, { top: XmlElement[]; problems: Problem[] }>();
  readonly #found = new Map<string, string | undefined>();
  #stems: Set<string> | undefined;

  constructor(folder: string) {
    this.root = realpathSync.native(folder);
  }

  /** The absolute path that `written` means in `from`, or undefined if that lies outside the theme. */
  pathOf(written: string, from: string): string | undefined {
    const slashed = written.replaceAll('\\', '/');
    const isHomeOrUrl = /^(~|[a-z][a-z\d+.-]*:)/i.test(slashed) && !isAbsolute(slashed);
    if (isHomeOrUrl) return undefined;
    const path = resolve(dirname(from), slashed);
    return isInside(this.root, path) ? path : undefined;
  }

  /** Themes made on Windows get the case of their own file names wrong, so any case is taken. */
  find(path: string): string | undefined {
    if (!this.#found.has(path)) this.#found.set(path, this.#search(path));
    return this.#found.get(path);
  }

  namesIn(folder: string): string[] {
    const names = this.#listings.get(folder) ?? namesIn(folder);
    this.#listings.set(folder, names);
    return names;
  }

  xml(file: string, problems: Problem[]): XmlElement[] {
    let parsed = this.#parsed.get(file);
    if (!parsed) {
      const found: Problem[] = [];
      parsed = { top: readXml(file, found), problems: found };
      this.#parsed.set(file, parsed);
    }
    problems.push(...parsed.problems);
    return parsed.top;
  }

  /** Whether any file or folder is named after this, as a theme's parts are after the systems that it knows. */
  hasFileNamed(name: string): boolean {
    this.#stems ??= new Set(namesBelow(this.root, 1).map((each) => foldName(withoutExtension(each))));
    return this.#stems.has(foldName(name));
  }

  /** The folders that anything was looked for in, which are those where a change would show. */
  foldersInUse(): string[] {
    return [...this.#listings.keys()];
  }

  #search(path: string): string | undefined {
    let current = this.root;
    for (const step of relative(this.root, path).split(sep).filter(Boolean)) {
      const names = this.namesIn(current);
      const name = names.includes(step) ? step : names.find((each) => foldName(each) === foldName(step));
      if (!name) return undefined;
      current = join(current, name);
    }
    try {
      return isInside(this.root, realpathSync.native(current)) ? current : undefined;
    } catch (error) {
      return logUnlessMissing(error);
    }
  }
}
