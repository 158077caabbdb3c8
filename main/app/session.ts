import type { Appearance } from '../../preload/contract/appearance.ts';
import type { EventMessage, State } from '../../preload/contract/calls.ts';
import type { Translation } from '../../preload/contract/languages.ts';
import type { Overview } from '../../preload/contract/library.ts';
import type { Preferences, UiMode } from '../../preload/contract/preferences.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { LibraryView } from '../browsing/view.ts';
import { Launcher } from './services/launcher.ts';
import { Library } from '../library/library.ts';
import type { LibraryOptions } from '../index/options.ts';
import { type Log, openLog } from '../log.ts';
import { MediaResolver } from '../media/resolver.ts';
import { Thumbnails } from '../media/thumbnails.ts';
import type { Vault } from '../scraper/accounts.ts';
import { SettingsFile } from '../settings/settings-file.ts';
import { playTimeTagOf } from '../systems/model.ts';
import { ActiveTheme, selectionOf, type ThemeSelection } from '../themes/active-theme.ts';
import { loadPalette } from '../themes/palettes.ts';
import { Bookmark } from './services/bookmark.ts';
import { Jukebox } from './services/music.ts';
import { resolvePreferences } from './services/preferences.ts';
import { Scraping } from './services/scraping.ts';
import { translationFor } from './services/translation.ts';

export interface SessionOptions extends LibraryOptions {
  debug: boolean;
  demo: boolean;
  forcedMode?: UiMode | undefined;
  /** Switches the remote on for this run. */
  forcesRemote?: boolean | undefined;
  startsWithPadSetup?: boolean | undefined;
  /** A theme for this run alone. */
  theme?: Partial<ThemeSelection> | undefined;
  vault?: Vault | undefined;
}

type Announced = Omit<State, 'host' | 'playing' | 'scrapeProgress'>;

let themeRevision = 0;

/** One home folder, opened: what the window, the web host and the command line all work through. */
export class Session {
  readonly options: SessionOptions;
  readonly log: Log;
  readonly settings: SettingsFile;
  readonly library: Library;
  readonly media = new MediaResolver(() => this.view.outdateMedia());
  readonly thumbnails: Thumbnails;
  readonly view: LibraryView;
  readonly launcher: Launcher;
  readonly theme: ActiveTheme;
  readonly bookmark = new Bookmark(this);
  readonly scraping: Scraping;
  readonly jukebox = new Jukebox();
  systemLanguages: readonly string[] = [];
  readonly #emit: ((event: EventMessage) => void) | undefined;
  /** Each part of the state as it was last sent. */
  readonly #sent = new Map<string, string>();
  #forced: Partial<Preferences>;
  #paletteProblems: Problem[] = [];
  #translation: { of: string; value: Translation } | undefined;
  #lastLook = '';
  #isFollowing = false;
  #isClosed = false;

  constructor(options: SessionOptions, emit?: (event: EventMessage) => void) {
    const { folders, gamelistMode } = options;
    const announce = () => this.announce();
    this.options = options;
    this.#emit = emit;
    this.#forced = { uiMode: options.forcedMode, remote: options.forcesRemote };
    this.log = openLog(folders.data, options.debug);
    this.settings = new SettingsFile(folders.config);
    this.thumbnails = new Thumbnails(folders.cache);
    this.library = new Library(
      { folders, gamelistMode },
      () => this.settings.values,
      this.log,
      announce,
      (payload) => emit?.({ name: 'scanProgress', payload }),
    );
    this.view = new LibraryView(
      () => this.library.stores,
      this.media,
      () => this.preferences,
      announce,
    );
    this.launcher = new Launcher(
      this.library,
      this.log,
      (payload) => emit?.({ name: 'playing', payload }),
      options.demo,
    );
    this.scraping = new Scraping(this, (payload) => emit?.({ name: 'scrapeProgress', payload }));
    const setup = () => this.reader.setupFacts()?.setup;
    this.theme = new ActiveTheme(
      folders,
      setup,
      (places) => {
        const { name, choices } = selectionOf(
          { ...this.settings.values, ...(options.theme?.name && { theme: options.theme.name }) },
          setup(),
          places,
        );
        return { name, choices: { ...choices, ...options.theme?.choices } };
      },
      () => this.announceTheme(),
    );
  }

  get reader() {
    return this.library.stores.reader;
  }

  get preferences(): Preferences {
    return resolvePreferences(this.#forced, this.settings.values, this.reader.setupFacts()?.setup);
  }

  /** What was forced for this run ends when something else is chosen. */
  prefer(changes: Partial<Preferences>): void {
    this.settings.update(changes);
    for (const key of Object.keys(changes)) delete this.#forced[key as keyof Preferences];
    void this.library.fire(changes.pads ? 'controls-changed' : 'settings-changed');
    this.announce();
  }

  /** Checks the library against the disk, and from then on follows changes there. */
  follow(): void {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    void this.library
      .follow()
      .then(() => void this.scraping.resumeInterrupted())
      .then(() => this.view.prepareLists(() => this.#isFollowing && !this.launcher.playing))
      .catch(() => {});
  }

  problems(): Problem[] {
    return [
      ...this.settings.problems,
      ...this.#paletteProblems,
      ...this.library.problems(),
      ...this.view.custom.problems(),
    ];
  }

  translation(): Translation {
    const { preferences, systemLanguages } = this;
    const of = String([preferences.language, systemLanguages]);
    if (this.#translation?.of !== of) this.#translation = { of, value: translationFor(preferences, systemLanguages) };
    return this.#translation.value;
  }

  overview(): Overview {
    const facts = this.reader.setupFacts();
    return {
      setup: facts && { kind: facts.setup.kind, location: facts.setup.location },
      otherSetups: facts?.otherSetups ?? [],
      systems: this.view.summaries(),
      isLibraryEmpty: this.reader.systems().length === 0,
      scanning: this.library.isScanning,
      problemCount: this.problems().length,
      waitingEdits: this.library.stores.journal.failures().length,
      playTimeTag: playTimeTagOf(facts?.setup.kind),
      demo: this.options.demo,
    };
  }

  state(): Announced {
    const [preferences, translation, selection] = [this.preferences, this.translation(), this.theme.selection()];
    // The first scan is what reveals the theme that the user chose in their other frontend.
    const look = JSON.stringify([selection, translation.language]);
    if (look !== this.#lastLook) themeRevision++;
    this.#lastLook = look;
    this.#paletteProblems = [];
    const appearance: Appearance = {
      themeRevision,
      theme: selection.name,
      choices: selection.choices,
      palette: loadPalette(preferences.menuPalette, this.options.folders, this.#paletteProblems),
      debug: this.options.debug,
    };
    return { translation, preferences, appearance, overview: this.overview() };
  }

  /** Sends the parts of the state that have changed. */
  announce(): void {
    if (!this.#emit || this.#isClosed) return;
    for (const [name, payload] of Object.entries(this.state())) {
      const text = JSON.stringify(payload);
      if (text !== this.#sent.get(name)) this.#emit({ name, payload } as EventMessage);
      this.#sent.set(name, text);
    }
    if (this.#isFollowing) this.view.watchCollections();
  }

  announceTheme(): void {
    themeRevision++;
    this.announce();
  }

  async close(): Promise<void> {
    this.#isFollowing = false;
    this.#isClosed = true;
    this.bookmark.save();
    this.view.close();
    this.theme.close();
    await this.scraping.close();
    await Promise.all([this.library.close(), this.thumbnails.close()]);
  }
}
