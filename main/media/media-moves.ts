import { join } from 'node:path';
import { MEDIA } from '../../preload/contract/media.ts';
import { extensionOf, foldName, withoutExtension } from '../files/paths.ts';
import { namesIn, statIfReachable } from '../files/probe.ts';
import type { Setup, System } from '../systems/model.ts';
import { type Convention, conventionsFor, folderFor, type NamedEntry, stemOf } from './conventions.ts';
import { MEDIA_EXTENSIONS } from './file-types.ts';

export interface MediaMove {
  from: string;
  to: string;
}

interface Origin extends NamedEntry {
  conventions: Convention[];
}

interface Destination extends NamedEntry {
  setup: Setup;
  system: System;
}

const isSamePlace = (a: Convention, b: Convention) =>
  a.type === b.type && a.folder === b.folder && a.suffix === b.suffix && a.mirrorsSubfolders === b.mirrorsSubfolders;

/** Works out where media that is found by a game's name must go when that name changes. Each folder is read once. */
export class MediaMovePlanner {
  readonly #namesByStem = new Map<string, Map<string, string[]>>();

  plan(from: Origin, to: Destination): MediaMove[] {
    const places = conventionsFor(to.setup, to.system);
    const moves = new Map<string, string>();
    for (const convention of from.conventions) {
      const { type, suffix } = convention;
      const place = places.find((each) => isSamePlace(each, convention)) ?? places.find((each) => each.type === type);
      const folder = folderFor(convention, from.path);
      for (const name of this.namesWithStem(folder, stemOf(from) + suffix)) {
        const file = join(folder, name);
        if (!place || moves.has(file) || !MEDIA_EXTENSIONS[MEDIA[type].format].includes(extensionOf(name))) continue;
        moves.set(file, join(folderFor(place, to.path), stemOf(to) + place.suffix + extensionOf(name)));
      }
    }
    // What the new name has already is never replaced.
    return [...moves].flatMap(([source, destination]) =>
      statIfReachable(destination) ? [] : { from: source, to: destination },
    );
  }

  namesWithStem(folder: string, stem: string): string[] {
    let byStem = this.#namesByStem.get(folder);
    if (!byStem) {
      byStem = new Map();
      for (const name of namesIn(folder)) {
        const key = foldName(withoutExtension(name));
        byStem.set(key, [...(byStem.get(key) ?? []), name]);
      }
      this.#namesByStem.set(folder, byStem);
    }
    return byStem.get(foldName(stem)) ?? [];
  }
}
