import { basename, join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { SystemKind } from '../../preload/contract/library.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { isPrimary, type Scene, type SceneElement } from '../../preload/contract/scene.ts';
import { THEME_ALIASES } from '../../resources/catalog/theme-aliases.ts';
import { descendants } from '../formats/xml/tree.ts';
import { classicDialect } from './classic/dialect.ts';
import { esDeDialect } from './es-de/dialect.ts';
import type { Dialect, ViewRequest } from './parsing/dialect.ts';
import { NOT_APPLICABLE, ThemeSource, type WrittenElement } from './parsing/source.ts';
import { ThemeFolder } from './parsing/theme-folder.ts';
import { toSceneElement } from './parsing/values.ts';

export interface ThemedSystem {
  name: string;
  fullName: string;
  theme: string;
  kind?: SystemKind;
}

const BATOCERA_ONLY = ['subset', 'customView', 'menuText'];

const KINDS_BY_SUFFIX = {
  noCollections: ['system'],
  autoCollections: ['auto'],
  customCollections: ['custom', 'smart'],
};

function systemVariables({ name, fullName, kind = 'system' }: ThemedSystem, theme: string): Record<string, string> {
  const entries = Object.entries({ name, fullName, theme }).flatMap(([key, value]) => [
    [`system.${key}`, value],
    ...Object.entries(KINDS_BY_SUFFIX).map(([suffix, kinds]) => [
      `system.${key}.${suffix}`,
      kinds.includes(kind) ? value : NOT_APPLICABLE,
    ]),
  ]);
  return Object.fromEntries(entries);
}

export const uniqueProblems = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem])).values(),
];

/** The first carousel, grid or list counts. A view without one still has to be navigable. */
function withOnePrimary(elements: WrittenElement[], view: string, file: string): WrittenElement[] {
  const blank = (type: string) => ({ type, name: 'default', file, line: 1, attributes: {}, properties: [] });
  const primary = elements.find(isPrimary) ?? blank(view === 'system' ? 'carousel' : 'textlist');
  const help = elements.some(({ type }) => type === 'helpsystem') ? [] : [blank('helpsystem')];
  return [
    ...elements.filter((element) => !isPrimary(element) || element === primary),
    ...(elements.includes(primary) ? [] : [primary]),
    ...help,
  ];
}

const depthOf = ({ props }: SceneElement) => ('zIndex' in props ? props.zIndex : Number.MAX_SAFE_INTEGER);

/** A theme folder of any dialect. Throws a `ProblemError` for a folder that holds no theme. */
export class Theme {
  readonly name: string;
  readonly folder: ThemeFolder;
  readonly dialect: Dialect;
  readonly #problems: Problem[] = [];

  constructor(path: string) {
    this.name = basename(path);
    this.folder = new ThemeFolder(path);
    const anyEntry = this.#entryFile('') ?? this.systemsWithOwnFile().map((name) => this.#entryFile(name))[0];
    if (!anyEntry)
      throw new ProblemError({
        file: path,
        message: 'This is not a theme: it has no theme.xml.',
        remedy: "Choose the theme's own folder or archive.",
      });
    if (this.folder.find(join(this.folder.root, 'capabilities.xml')))
      this.dialect = esDeDialect(this.folder, this.#problems);
    else {
      const top = this.folder.xml(anyEntry, []);
      const isBatocera =
        Number(descendants(top, 'formatVersion')[0]?.text) >= 7 ||
        BATOCERA_ONLY.some((name) => descendants(top, name).length > 0);
      this.dialect = classicDialect(isBatocera ? 'batocera' : 'classic');
    }
  }

  systemsWithOwnFile(): string[] {
    return this.folder
      .namesIn(this.folder.root)
      .filter((name) => this.folder.find(join(this.folder.root, name, 'theme.xml')));
  }

  /** `publish` makes one of the theme's files loadable and gives its address. Throws if nothing can be drawn. */
  async scene(system: ThemedSystem, request: ViewRequest, publish: (file: string) => string): Promise<Scene> {
    const aliases = THEME_ALIASES.find((names) => names.includes(system.theme)) ?? [];
    const known = [system.theme, system.name, ...aliases].find((name) => this.folder.mentions(name)) ?? system.theme;
    const source = new ThemeSource(this.folder, systemVariables(system, known));
    const entry = this.#entryFile(known) ?? this.#entryFile('') ?? this.#standIn();
    const { elements, transitions } = await this.dialect.compile(source, entry, request);
    const problems = [...this.#problems, ...source.problems];
    if (!['system', 'gamelist', 'basic', 'detailed'].some((view) => source.elementsOf(view).length > 0)) {
      throw new ProblemError(
        problems[0] ?? {
          file: entry,
          message: 'The theme defines no view.',
          remedy: 'Add a <view> with elements to it.',
        },
      );
    }
    const context = { folder: this.folder, systemName: system.name, publish, problems };
    const typed = withOnePrimary(elements, request.view, entry).flatMap((element) => toSceneElement(element, context));
    return { elements: typed.sort((a, b) => depthOf(a) - depthOf(b)), transitions, problems: uniqueProblems(problems) };
  }

  #entryFile(system: string): string | undefined {
    const path = this.folder.pathOf(`./${system}/theme.xml`, join(this.folder.root, 'theme.xml'));
    return path && this.folder.find(path);
  }

  /** For a system that the theme has no file for: the shared file that its systems include, which has no logo of its own. */
  #standIn(): string {
    const entry = this.#entryFile(this.systemsWithOwnFile()[0] ?? '') ?? '';
    const include = descendants(this.folder.xml(entry, []), 'include')[0];
    const path = include && this.folder.pathOf(include.text, entry);
    return (path && this.folder.find(path)) ?? entry;
  }
}
