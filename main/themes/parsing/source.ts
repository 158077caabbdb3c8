import type { Problem } from '../../../preload/contract/problem.ts';
import { isFile } from '../../files/probe.ts';
import type { XmlElement } from '../../formats/xml/tree.ts';
import type { ThemeFolder } from './theme-folder.ts';

const MAX_INCLUDES = 2000;
const MAX_VALUE_LENGTH = 100_000;

/** A property as a theme file has it, with its variables filled in. */
export interface Written {
  /** The tag that it was written as. */
  tag: string;
  text: string;
  attributes: XmlElement['attributes'];
  file: string;
  line: number;
  /** It came from a variable, so a missing file is expected rather than a mistake. */
  isComputed: boolean;
}

export interface WrittenElement {
  type: string;
  name: string;
  file: string;
  line: number;
  attributes: XmlElement['attributes'];
  /** In the order written; a later one overrides. */
  properties: [name: string, value: Written][];
}

export const splitNames = (names: string | undefined): string[] => names?.split(/[\s,]+/).filter(Boolean) ?? [];

/** Stands for a variable that does not apply to this system. A property that is only this is skipped. */
export const NOT_APPLICABLE = '\b';

/** What both dialects do alike while reading a theme for one system: variables, includes, and merging elements by name. */
export class ThemeSource {
  readonly folder: ThemeFolder;
  readonly problems: Problem[] = [];
  readonly #variables: Map<string, string>;
  readonly #views = new Map<string, Map<string, WrittenElement>>();
  readonly #including: string[] = [];
  #includes = 0;

  constructor(folder: ThemeFolder, variables: Record<string, string>) {
    this.folder = folder;
    this.#variables = new Map(Object.entries(variables));
  }

  get file(): string {
    return this.#including.at(-1) ?? this.folder.root;
  }

  report(line: number | undefined, message: string, remedy: string): void {
    this.problems.push({ file: this.file, line, message, remedy });
  }

  fill(text: string): string {
    return text
      .replace(/\$\{([^}]*)\}/g, (_, name: string) => this.#variables.get(name) ?? '')
      .slice(0, MAX_VALUE_LENGTH);
  }

  define(variables: Pick<XmlElement, 'name' | 'text'>[]): void {
    for (const { name, text } of variables) this.#variables.set(name, this.fill(text));
  }

  /** The file that a path written in `from` names, if the theme has it. */
  fileAt(written: string, from = this.file): string | undefined {
    const path = this.folder.pathOf(written, from);
    return [path && this.folder.find(path)].find((found) => found && isFile(found));
  }

  /** Runs `read` on the file's `<theme>`. */
  open(file: string, read: (theme: XmlElement) => void): void {
    this.#including.push(file);
    const theme = this.folder.xml(file, this.problems).find(({ name }) => name === 'theme');
    if (theme) read(theme);
    else this.report(1, 'The file has no <theme> element.', 'Wrap its content in <theme> and </theme>.');
    this.#including.pop();
  }

  include({ text, line }: XmlElement, read: (theme: XmlElement) => void): void {
    const path = this.folder.pathOf(this.fill(text), this.file);
    const file = this.fileAt(this.fill(text));
    if (!path)
      this.report(line, `"${text}" lies outside the theme's folder, so it is not read.`, 'Move it into the theme.');
    else if (!file) {
      if (!text.includes('${'))
        this.report(line, `The included file "${text}" is not there.`, 'Correct the path, or remove the <include>.');
    } else if (this.#including.includes(file) || ++this.#includes > MAX_INCLUDES) {
      this.report(
        line,
        `"${text}" includes itself, or there are over ${MAX_INCLUDES} includes.`,
        'Remove this <include>.',
      );
    } else this.open(file, read);
  }

  addElement(
    viewName: string,
    { name: type, attributes, children, line }: XmlElement,
    convert = (_name: string, text: string) => text,
  ): void {
    const view = this.#views.get(viewName) ?? new Map<string, WrittenElement>();
    this.#views.set(viewName, view);
    const names = splitNames(attributes.name);
    if (names.length === 0) this.report(line, `This <${type}> has no name.`, 'Give it a name="…".');
    const properties = children.flatMap((child): WrittenElement['properties'] => {
      const text = convert(child.name, this.fill(child.text));
      const written = {
        tag: child.name,
        text,
        attributes: child.attributes,
        file: this.file,
        line: child.line,
        isComputed: child.text.includes('${'),
      };
      return text === NOT_APPLICABLE ? [] : [[child.name, written]];
    });
    for (const name of names) {
      const key = `${type}_${name}`;
      const earlier = view.get(key);
      view.set(key, {
        type,
        name,
        file: this.file,
        line,
        attributes: { ...earlier?.attributes, ...attributes },
        properties: [...(earlier?.properties ?? []), ...properties],
      });
    }
  }

  /** In the order in which each was first named. */
  elementsOf(viewName: string): WrittenElement[] {
    return [...(this.#views.get(viewName)?.values() ?? [])];
  }
}
