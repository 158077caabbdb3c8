import { msg } from '../../../preload/common/messages.ts';
import { newProblem } from '../../../preload/common/problems.ts';
import type { Message } from '../../../preload/contract/message.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { isFile } from '../../files/probe.ts';
import type { XmlElement } from '../../formats/xml/tree.ts';
import type { ThemeFolder } from './theme-folder.ts';

const MAX_INCLUDES = 2000;
const MAX_VALUE_LENGTH = 100_000;

/** A property as a theme file has it, with its variables filled in. */
export interface RawProperty {
  /** The tag that it was written as. */
  tag: string;
  text: string;
  attributes: XmlElement['attributes'];
  file: string;
  line: number;
  /** It came from a variable, so a missing file is expected rather than a mistake. */
  isComputed: boolean;
}

export interface RawElement {
  type: string;
  name: string;
  file: string;
  line: number;
  attributes: XmlElement['attributes'];
  /** These are in the order written, and a later one overrides. */
  properties: [name: string, value: RawProperty][];
}

export const splitNames = (names: string | undefined): string[] => names?.split(/[\s,]+/).filter(Boolean) ?? [];

/** Stands for a variable that does not apply to this system. A property that is only this is skipped. */
export const NOT_APPLICABLE = '\b';

/** What both dialects do alike while reading a theme for one system: variables, includes, and merging elements by name. */
export class ThemeSource {
  readonly folder: ThemeFolder;
  readonly problems: Problem[] = [];
  readonly #variables: Map<string, string>;
  readonly #views = new Map<string, Map<string, RawElement>>();
  readonly #including: string[] = [];
  #includes = 0;

  constructor(folder: ThemeFolder, variables: Record<string, string>) {
    this.folder = folder;
    this.#variables = new Map(Object.entries(variables));
  }

  get file(): string {
    return this.#including.at(-1) ?? this.folder.root;
  }

  report(line: number | undefined, message: Message, remedy: Message): void {
    this.problems.push(newProblem({ file: this.file, line, message, remedy }));
  }

  fill(text: string): string {
    return text
      .replace(/\$\{([^}]*)\}/g, (_, name: string) => this.#variables.get(name) ?? '')
      .slice(0, MAX_VALUE_LENGTH);
  }

  define(variables: Pick<XmlElement, 'name' | 'text'>[]): void {
    for (const { name, text } of variables) this.#variables.set(name, this.fill(text));
  }

  /** Gives the file that a path written in `from` names, if the theme has it. */
  fileAt(written: string, from = this.file): string | undefined {
    const path = this.folder.pathOf(written, from);
    const found = path && this.folder.find(path);
    return found && isFile(found) ? found : undefined;
  }

  /** Runs `read` on the file's `<theme>`. */
  open(file: string, read: (theme: XmlElement) => void): void {
    this.#including.push(file);
    const theme = this.folder.xml(file, this.problems).find(({ name }) => name === 'theme');
    if (theme) read(theme);
    else this.report(1, msg('The file has no <theme> element.'), msg('Wrap its content in <theme> and </theme>.'));
    this.#including.pop();
  }

  include({ text, line }: XmlElement, read: (theme: XmlElement) => void): void {
    const path = this.fill(text);
    if (!this.folder.pathOf(path, this.file)) {
      const message = msg('"{path}" lies outside the theme\'s folder, so it is not read.', { path: text });
      this.report(line, message, msg('Move it into the theme.'));
      return;
    }
    const file = this.fileAt(path);
    if (!file) {
      // A path with a variable in it is expected to be missing for some systems.
      if (text.includes('${')) return;
      const message = msg('The included file "{path}" is not there.', { path: text });
      this.report(line, message, msg('Correct the path, or remove the <include>.'));
      return;
    }
    if (this.#including.includes(file) || this.#includes >= MAX_INCLUDES) {
      const message = msg('"{path}" includes itself, or there are over {limit} includes.', {
        path: text,
        limit: MAX_INCLUDES,
      });
      this.report(line, message, msg('Remove this <include>.'));
      return;
    }
    this.#includes++;
    this.open(file, read);
  }

  addElement(
    viewName: string,
    { name: type, attributes, children, line }: XmlElement,
    convert = (_name: string, text: string) => text,
  ): void {
    const view = this.#views.get(viewName) ?? new Map<string, RawElement>();
    this.#views.set(viewName, view);
    const names = splitNames(attributes.name);
    if (names.length === 0)
      this.report(line, msg('This <{tag}> has no name.', { tag: type }), msg('Give it a name="…".'));
    const properties = children.flatMap((child): RawElement['properties'] => {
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

  /** Lists the elements in the order in which each was first named. */
  elementsOf(viewName: string): RawElement[] {
    return [...(this.#views.get(viewName)?.values() ?? [])];
  }
}
