import { setTimeout as delay } from 'node:timers/promises';

const COLUMNS = 44;
const ROWS = 12;
const FRAMES = 60;
const FRAME_MS = 70;

const bounce = (step: number, length: number) => Math.abs(((step + length - 1) % (2 * length - 2)) - (length - 1));

function cellAt(column: number, row: number, frame: number): string {
  const ballColumn = bounce(frame * 2, COLUMNS);
  const ballRow = bounce(frame, ROWS - 1);
  const isBat = row === ROWS - 1 && Math.abs(column - ballColumn) < 4;
  if (isBat) return '=';
  return column === ballColumn && row === ballRow ? 'O' : ' ';
}

function drawFrame(title: string, frame: number): string {
  const edge = `+${'-'.repeat(COLUMNS)}+`;
  const lines = [`${title.slice(0, COLUMNS - 8)}  ${frame * 10}`, edge];
  for (let row = 0; row < ROWS; row++) {
    const cells = Array.from({ length: COLUMNS }, (_, column) => cellAt(column, row, frame));
    lines.push(`|${cells.join('')}|`);
  }
  lines.push(edge);
  return lines.join('\n');
}

/** Plays a few seconds of bat and ball where there is no window to open. A form feed ends each frame. */
export async function playTextGame(title: string): Promise<void> {
  for (let frame = 0; frame < FRAMES; frame++) {
    process.stdout.write(`${drawFrame(title, frame)}\n\f`);
    await delay(FRAME_MS);
  }
}
