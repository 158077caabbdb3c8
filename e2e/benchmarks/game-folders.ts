import { readFileSync } from 'node:fs';
import { listed } from '../../test-support/cli.ts';
import { forgetLibrary, TICKS_A_SECOND } from './driver.ts';
import { coveredLibraryIn } from './libraries.ts';
import { median, named, reportRatio } from './report.ts';

/** The user and system time of this process's children that have ended. */
function childrensMilliseconds() {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (1000 * (Number(fields[13]) + Number(fields[14]))) / TICKS_A_SECOND;
}

async function timeList(home, games) {
  const before = childrensMilliseconds();
  const covered = (await listed(home)).filter(({ media }) => media.cover).length;
  if (covered !== games) throw new Error(`Only ${covered} of ${games} games in ${home} have their cover.`);
  return childrensMilliseconds() - before;
}

async function timeLayouts(folder, shape, runs) {
  const times = { flat: { first: [], later: [] }, folders: { first: [], later: [] } };
  for (let run = 0; run < runs; run++) {
    for (const [layout, { first, later }] of Object.entries(times)) {
      const home = coveredLibraryIn(folder, { ...shape, layout });
      forgetLibrary(home);
      first.push(await timeList(home, shape.games));
      later.push(await timeList(home, shape.games));
    }
  }
  return times;
}

/** Compares the CPU time of `divan list --json` for a folder for each game with that for one flat folder. */
export async function gameFolders({ folder, runs }) {
  for (const games of [1000, 10_000]) {
    for (const covers of ['named', 'tagged']) {
      const { flat, folders } = await timeLayouts(folder, { games, covers }, Math.ceil(runs / 3));
      for (const scan of ['first', 'later']) {
        const name = `A folder each, ${named({ games })}, ${covers} covers, ${scan} scan`;
        reportRatio(name, median(folders[scan]), median(flat[scan]), 'ms of CPU', 2);
      }
    }
  }
}
