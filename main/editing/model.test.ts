import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../test-support/cli.ts';
import { World } from '../../test-support/model/world.ts';
import { loadGamelist } from '../gamelist/load.ts';

const STEPS_IN_A_RUN = 100;
const RUNS = Math.ceil(Number(process.env.DIVAN_STEPS ?? 300) / STEPS_IN_A_RUN);
const TITLES = ['Alpha', 'Beta', 'Gamma', 'Delta', 'Epsilon'];
const WEIGHTS = {
  edit: 22,
  play: 10,
  undo: 12,
  collect: 6,
  refresh: 14,
  write: 10,
  rename: 10,
  move: 4,
  plug: 7,
  kill: 5,
};

const step = fc.record({
  kind: fc.oneof(...Object.entries(WEIGHTS).map(([kind, weight]) => ({ arbitrary: fc.constant(kind), weight }))),
  title: fc.constantFrom(...TITLES),
  percent: fc.integer({ min: 0, max: 99 }),
});
const runs = fc.sample(fc.noBias(fc.array(step, { minLength: STEPS_IN_A_RUN, maxLength: STEPS_IN_A_RUN })), RUNS);

/** Takes the steps, and keeps what every game must have by what Divan has acknowledged. */
class Run {
  world = new World(TITLES);
  games = new Map(TITLES.map((title) => [title, { genre: undefined, plays: 0, isMember: false }]));
  /** The edits that stand, oldest first. */
  edits = [];
  #edited = 0;

  async start() {
    this.child = fork(join(ROOT, 'test-support/model/divan-process.ts'), [this.world.home], { execArgv: [] });
    await this.ask('refresh');
  }

  async send(name, input) {
    this.child.send({ step: name, input });
    return (await once(this.child, 'message'))[0];
  }

  async ask(name, input) {
    const { value, failure } = await this.send(name, input);
    expect(failure).toBeUndefined();
    return value;
  }

  /** An edit that was killed half-way counts from the moment that it is in the history. */
  async noteEdit(title, genre) {
    const item = (await this.ask('history')).find(({ changes }) => changes[0]?.after === genre);
    if (!item) return false;
    this.edits.push({ id: item.id, title, before: this.games.get(title).genre });
    this.games.get(title).genre = genre;
    return true;
  }

  async edit({ title }) {
    const genre = `Genre ${++this.#edited}`;
    await this.ask('edit', { title, genre });
    expect(await this.noteEdit(title, genre)).toBe(true);
  }

  async play({ title }) {
    if (this.world.isUnplugged) return;
    await this.ask('play', title);
    this.games.get(title).plays++;
  }

  async undo() {
    const edit = this.edits.at(-1);
    if (!edit) return;
    const { failure } = await this.send('undo', edit.id);
    if (failure) {
      expect(this.world.isUnplugged || this.world.isWriting, failure).toBe(true);
      expect((await this.ask('history')).find(({ id }) => id === edit.id).undone).toBe(false);
      return;
    }
    this.games.get(edit.title).genre = edit.before;
    this.edits.pop();
  }

  async collect({ title, percent }) {
    await this.ask('collect', { title, isMember: percent < 70 });
    this.games.get(title).isMember = percent < 70;
  }

  /** Whatever is going on, Divan must show every game with all that it has. */
  async refresh() {
    await this.ask('refresh');
    const shown = await this.ask('games');
    expect(shown).toHaveLength(TITLES.length);
    for (const [title, { genre, plays, isMember }] of this.games) {
      const game = shown.find(({ name }) => name === title);
      expect(game, title).toMatchObject({ plays, isMember });
      expect({ title, genre: game.genre, plays: game.playcount ?? 0 }).toEqual({ title, genre, plays });
      if (this.world.isUnplugged) continue;
      expect(game.path).toBe(this.world.paths.get(title));
      expect(readFileSync(game.cover, 'utf8')).toBe(`Cover of ${title}`);
    }
  }

  write({ percent }) {
    if (this.world.isWriting) this.world.finishWriting();
    else if (!this.world.isUnplugged) this.world.beginWriting(percent < 20 ? 0 : percent / 100);
  }

  rename({ title, percent }) {
    if (!this.world.isUnplugged) this.world.rename(title, percent < 30);
  }

  /** For a drive that is unplugged, this is its coming back at another mount point. */
  async move() {
    if (this.world.isWriting) return;
    if (this.world.isUnplugged) this.world.plugIn();
    this.world.moveFolder();
    await this.ask('chooseFolder', this.world.root);
    await this.refresh();
  }

  plug() {
    if (this.world.isUnplugged) this.world.plugIn();
    else if (!this.world.isWriting) this.world.unplug();
  }

  /** The kill lands somewhere in an edit or in a scan, which may be following a renamed file. */
  async kill({ title, percent }) {
    const genre = `Genre ${++this.#edited}`;
    const isEdit = percent % 2 === 0;
    this.child.send({ step: isEdit ? 'edit' : 'refresh', input: { title, genre } });
    await delay(isEdit ? percent / 4 : percent);
    this.child.kill('SIGKILL');
    await once(this.child, 'exit');
    await this.start();
    await this.noteEdit(title, genre);
  }

  async checkFiles() {
    const { world } = this;
    if (world.isWriting) world.finishWriting();
    if (world.isUnplugged) world.plugIn();
    await this.refresh();
    const gamelist = loadGamelist(world.gamelist, {
      name: 'nes',
      romFolder: join(world.root, 'nes'),
      home: world.home,
      layered: false,
    });
    const valuesOf = (path) => gamelist.metadataOf(path, () => true);
    expect(gamelist.document.problems).toEqual([]);
    expect(gamelist.entries.all).toHaveLength(TITLES.length + world.outsideTitles.length);
    for (const title of world.outsideTitles) expect(valuesOf(`${title}.nes`).name).toBe(title);
    for (const [title, { genre, plays }] of this.games) {
      const written = valuesOf(world.paths.get(title));
      expect([written.name, written.genre, written.playcount ?? 0]).toEqual([title, genre, plays]);
    }
  }
}

test.each(runs.map((steps, at) => [at + 1, steps]))(
  'run %i of edits, plays, undo, another writer, renames, moves, unplugging and kills loses nothing',
  async (_, steps) => {
    const run = new Run();
    onTestFinished(() => run.child.kill('SIGKILL'));
    await run.start();
    for (const [at, each] of steps.entries()) {
      try {
        await run[each.kind](each);
      } catch (error) {
        const latest = steps.slice(Math.max(0, at - 15), at + 1).map(({ kind, title }) => `${kind} ${title}`);
        error.message += `\nAt step ${at}, after: ${latest.join(', ')}`;
        throw error;
      }
    }
    await run.checkFiles();
  },
);
