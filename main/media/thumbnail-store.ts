import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { readIfPresent, statIfReachable } from '../files/probe.ts';

/** It holds the running total of bytes, so that no start has to count the files. */
const TOTAL_FILE = 'total';
/** Even a tiny file takes up a block. */
const LEAST_FILE_BYTES = 4096;
/** Pruning makes this much room, so that the next is far off. */
const SHARE_KEPT = 0.8;
/** Pruning lets requests in after this many files. */
const FILES_PER_TURN = 50;

export interface ThumbnailCache {
  folder: string;
  mostBytes: number;
}

async function forEachInTurns<T>(items: T[], visit: (item: T) => void): Promise<void> {
  for (const [index, item] of items.entries()) {
    visit(item);
    if (index % FILES_PER_TURN === 0) await nextTurn();
  }
}

/** The folder of thumbnails, and how full it is. */
export class ThumbnailStore {
  readonly #folder: string;
  readonly #mostBytes: number;
  #bytesAdded = 0;

  constructor({ folder, mostBytes }: ThumbnailCache) {
    this.#folder = folder;
    this.#mostBytes = mostBytes;
  }

  /** Also says whether the folder needs pruning, as it does when it is full or its total is not known. */
  add(name: string, bytes: Buffer): { needsPruning: boolean } {
    const file = join(this.#folder, name);
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, bytes);
    renameSync(`${file}.${process.pid}`, file);
    const size = Math.max(LEAST_FILE_BYTES, bytes.length);
    this.#bytesAdded += size;
    const total = this.#readTotal() + size;
    if (Number.isNaN(total)) return { needsPruning: true };
    this.#writeTotal(total);
    return { needsPruning: total > this.#mostBytes };
  }

  /** Counts the files afresh, and removes those that were shown longest ago. */
  async prune(): Promise<void> {
    const addedBefore = this.#bytesAdded;
    const names = (await readdir(this.#folder)).filter((name) => name !== TOTAL_FILE);
    const files: { name: string; size: number; shownAt: number }[] = [];
    await forEachInTurns(names, (name) => {
      const stats = statIfReachable(join(this.#folder, name));
      if (stats?.isFile()) files.push({ name, size: Math.max(LEAST_FILE_BYTES, stats.size), shownAt: stats.mtimeMs });
    });
    files.sort((a, b) => a.shownAt - b.shownAt);
    let total = files.reduce((sum, { size }) => sum + size, 0);
    await forEachInTurns(files, ({ name, size }) => {
      if (total <= this.#mostBytes * SHARE_KEPT) return;
      rmSync(join(this.#folder, name), { force: true });
      total -= size;
    });
    this.#writeTotal(total + this.#bytesAdded - addedBefore);
  }

  /** Gives NaN where the file is missing or damaged. */
  #readTotal(): number {
    return Number.parseInt(String(readIfPresent(join(this.#folder, TOTAL_FILE))), 10);
  }

  #writeTotal(bytes: number): void {
    writeFileSync(join(this.#folder, TOTAL_FILE), String(bytes));
  }
}
