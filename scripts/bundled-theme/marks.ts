/** Each mark is drawn in a box of 120 by 90: white bodies, details in `INK`, and highlights in `TINT`. */
export const INK = '{ink}';
export const TINT = '{tint}';
const WHITE = '#fff';

const box = (x: number, y: number, width: number, height: number, radius = 2, fill = INK) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
const dot = (x: number, y: number, radius = 4, fill = INK) =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
const body = (x: number, y: number, width: number, height: number, radius = 6) =>
  box(x, y, width, height, radius, WHITE);
const shape = (path: string, fill = WHITE) => `<path d="${path}" fill="${fill}"/>`;
const line = (path: string, stroke = INK, width = 2.5) =>
  `<path d="${path}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const cross = (x: number, y: number, arm = 10, fill = INK) =>
  box(x - arm, y - arm * 0.35, 2 * arm, arm * 0.7, 1.5, fill) +
  box(x - arm * 0.35, y - arm, arm * 0.7, 2 * arm, 1.5, fill);
const diamond = (x: number, y: number, gap: number, radius: number, fill = INK) =>
  dot(x - gap, y, radius, fill) +
  dot(x + gap, y, radius, fill) +
  dot(x, y - gap, radius, fill) +
  dot(x, y + gap, radius, fill);
const stick = (x: number, y: number, radius = 7) => dot(x, y, radius) + dot(x, y, radius * 0.55, TINT);
const times = (count: number, draw: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => draw(at)).join('');
const keys = (x: number, y: number, columns: number, rows: number, pitch = 8) =>
  times(columns * rows, (at) =>
    box(x + (at % columns) * pitch, y + Math.floor(at / columns) * pitch, pitch - 2.4, pitch - 2.4, 1.2),
  );

/** A screen with a little landscape on it. */
const screen = (x: number, y: number, width: number, height: number) =>
  box(x, y, width, height, 3) +
  dot(x + width * 0.72, y + height * 0.32, height * 0.12, WHITE) +
  shape(
    `M${x + 3} ${y + height - 3}l${width * 0.28} ${-height * 0.5}l${width * 0.2} ${height * 0.3}l${width * 0.13} ${-height * 0.16}L${x + width - 3} ${y + height - 3}z`,
    TINT,
  );

const twoGrips = shape('M28 18h64c14 0 19 12 23 42c2 16-16 21-24 4l-4-8H33l-4 8c-8 17-26 12-24-4c4-30 9-42 23-42z');
const upright = (radius: number) =>
  shape(
    `M38 2h44a5 5 0 0 1 5 5v${81 - radius}a${radius} ${radius} 0 0 1-${radius} ${radius}H38a5 5 0 0 1-5-5V7a5 5 0 0 1 5-5z`,
  ) +
  screen(39, 9, 42, 33) +
  cross(48, 60, 8);
const compactDisc =
  dot(60, 45, 42, WHITE) +
  dot(60, 45, 15, TINT) +
  dot(60, 45, 7) +
  line('M29 40a31 31 0 0 1 22-25M91 50a31 31 0 0 1-22 25');

export const MARKS = {
  slabPad:
    body(6, 22, 108, 48, 4) +
    box(11, 30, 98, 35) +
    cross(28, 48, 10, WHITE) +
    box(46, 52, 9, 4, 2, WHITE) +
    box(59, 52, 9, 4, 2, WHITE) +
    dot(82, 52, 6, TINT) +
    dot(98, 52, 6, TINT),
  bonePad:
    dot(30, 46, 26, WHITE) +
    dot(90, 46, 26, WHITE) +
    body(30, 20, 60, 46, 0) +
    cross(30, 46, 12) +
    dot(90, 46, 20) +
    diamond(90, 46, 10, 5, TINT) +
    line('M49 52l5-5M59 52l5-5', INK, 4),
  tridentPad:
    shape(
      'M60 10c20 0 46 6 50 22c5 20 4 36-4 37c-8 1-11-10-14-18c-8 0-15 2-17 7c-3 16-6 28-15 28s-12-12-15-28c-2-5-9-7-17-7c-3 8-6 19-14 18c-8-1-9-17-4-37c4-16 30-22 50-22z',
    ) +
    cross(28, 33, 9) +
    stick(60, 55, 9) +
    dot(60, 31, 4, TINT) +
    diamond(96, 31, 6, 2.7) +
    dot(78, 35, 3.6) +
    dot(85, 43, 3.6),
  crescentPad:
    shape('M60 17c32 0 56 14 56 38c0 22-20 24-30 10c-6-8-46-8-52 0c-10 14-30 12-30-10c0-24 24-38 56-38z') +
    dot(30, 46, 16) +
    cross(30, 46, 11, WHITE) +
    dot(76, 51, 5.5) +
    dot(88, 46, 5.5) +
    dot(101, 43, 5.5) +
    line('M78 33l10-4', TINT, 5),
  sixButtonPad:
    shape('M24 20h72c12 0 17 12 20 36c2 16-14 22-26 10c-10-8-50-8-60 0c-12 12-28 6-26-10c3-24 8-36 20-36z') +
    dot(28, 43, 14) +
    cross(28, 43, 10, WHITE) +
    times(3, (at) => dot(77 + at * 12, 52 - at * 4, 5) + dot(74 + at * 11, 39 - at * 3.5, 3.6, TINT)) +
    box(50, 49, 12, 5, 2.5),
  squarePad:
    body(10, 22, 100, 48, 3) +
    box(18, 31, 30, 30, 8) +
    cross(33, 46, 9, TINT) +
    box(58, 40, 44, 22) +
    dot(69, 51, 7, WHITE) +
    dot(91, 51, 7, WHITE) +
    box(58, 30, 44, 4, 2, TINT),
  turboPad:
    body(6, 22, 108, 48, 12) +
    dot(28, 47, 15) +
    cross(28, 47, 10, WHITE) +
    box(48, 53, 9, 4) +
    box(60, 53, 9, 4) +
    dot(83, 53, 6) +
    dot(99, 53, 6) +
    box(79, 33, 8, 8, 2, TINT) +
    box(95, 33, 8, 8, 2, TINT),
  gripPad:
    twoGrips + cross(28, 37, 10) + diamond(92, 37, 8.5, 4, TINT) + box(48, 37, 9, 4) + shape('M64 35l9 4-9 4z', INK),
  twinStickPad:
    twoGrips +
    dot(45, 57, 13, WHITE) +
    dot(75, 57, 13, WHITE) +
    stick(45, 57, 9) +
    stick(75, 57, 9) +
    cross(27, 36, 9) +
    diamond(93, 36, 8, 3.8),
  cardPad:
    shape(
      'M40 6h40c20 6 30 14 30 36c0 24-4 42-12 42c-7 0-10-10-13-18c-14 6-36 6-50 0c-3 8-6 18-13 18c-8 0-12-18-12-42c0-22 10-30 30-36z',
    ) +
    screen(45, 15, 30, 24) +
    stick(27, 30, 8) +
    cross(31, 52, 7) +
    diamond(93, 38, 8, 3.6) +
    shape('M54 54h12l-6 8z', TINT),
  cube:
    shape('M60 4l40 19v44l-40 20-40-20V23z') +
    line('M22 24l38 19 38-19M60 43v42') +
    `<ellipse cx="60" cy="23" rx="17" ry="8" fill="${TINT}"/>` +
    times(4, (at) => dot(28 + at * 8, 46 + at * 4, 2.8)) +
    line('M70 56l21-10M70 65l21-10', TINT),
  wand: `<g transform="rotate(24 60 45)">${body(46, 2, 28, 86, 7) + cross(60, 18, 8) + dot(60, 38, 5.5, TINT) + dot(52, 52, 2) + dot(60, 52, 2) + dot(68, 52, 2) + dot(60, 65, 3.4) + dot(60, 75, 3.4)}</g>${line('M88 8a22 22 0 0 1 10 14M96 3a32 32 0 0 1 11 17', WHITE, 3)}`,
  brickHandheld: upright(16) + dot(69, 63, 4) + dot(78, 58, 4) + line('M50 78l4-2M59 78l4-2'),
  colorHandheld: upright(5) + dot(69, 62, 4, TINT) + dot(78, 58, 4, TINT) + times(3, (at) => dot(52 + at * 8, 78, 2.2)),
  wingHandheld:
    shape('M34 17h52c22 2 29 6 29 20v18c0 14-20 20-55 20S5 69 5 55V37c0-14 7-18 29-20z') +
    screen(35, 25, 50, 38) +
    cross(20, 42, 8) +
    dot(94, 46, 4.3) +
    dot(105, 40, 4.3),
  wideHandheld:
    body(4, 17, 112, 58, 18) +
    screen(36, 25, 48, 40) +
    dot(20, 44, 10) +
    cross(20, 44, 7, WHITE) +
    dot(94, 52, 4.5) +
    dot(104, 43, 4.5) +
    dot(97, 31, 3, TINT),
  slimHandheld:
    body(2, 21, 116, 50, 24) +
    screen(28, 27, 64, 36) +
    cross(15, 43, 7) +
    diamond(105, 44, 5.5, 2.5) +
    dot(18, 58, 3.4, TINT),
  pocketHandheld:
    body(14, 17, 92, 58, 9) +
    screen(40, 24, 40, 38) +
    stick(27, 40, 8) +
    dot(88, 46, 4) +
    dot(98, 38, 4) +
    line('M22 60h9M22 66h9', TINT),
  clamshell:
    body(24, 2, 72, 41) +
    body(24, 46, 72, 42) +
    screen(39, 8, 42, 30) +
    box(43, 52, 34, 29, 3) +
    box(47, 56, 26, 21, 1, TINT) +
    cross(33.5, 65, 6) +
    diamond(86.5, 65, 4.3, 2),
  wideClamshell:
    body(20, 2, 80, 41) +
    body(20, 46, 80, 42) +
    screen(30, 8, 60, 30) +
    box(43, 52, 34, 29, 3) +
    stick(31, 59, 6) +
    cross(31, 76, 5) +
    diamond(89, 64, 5, 2.3),
  visor:
    shape('M24 12h72c12 0 16 8 16 20s-6 20-18 20H72l-12-9-12 9H26C14 52 8 44 8 32s4-20 16-20z') +
    box(20, 22, 32, 18, 9) +
    box(68, 22, 32, 18, 9) +
    dot(36, 31, 4, TINT) +
    dot(84, 31, 4, TINT) +
    line('M60 48v14L38 85M60 62l22 23', WHITE, 5),
  joystick:
    shape('M32 56h56l12 22a5 5 0 0 1-4 8H24a5 5 0 0 1-4-8z') +
    shape('M46 58q14-18 28 0z', TINT) +
    body(54, 4, 12, 46) +
    box(28, 44, 14, 9, 3, TINT) +
    line('M30 76h60'),
  keypad: body(38, 2, 44, 86, 7) + stick(60, 22, 14) + keys(46, 44, 3, 4, 10),
  keypadPad:
    shape('M30 10h60c16 0 24 12 24 30c0 20-10 32-26 36l-8 8H40l-8-8C16 72 6 60 6 40c0-18 8-30 24-30z') +
    cross(28, 32, 10) +
    times(3, (at) => dot(80 + at * 10, 39 - at * 7, 4.6, TINT)) +
    keys(48, 46, 3, 4, 9),
  cabinet:
    shape('M36 2h48v14l-3 4v26l9 10v8l-5 3v21H35V67l-5-3v-8l9-10V20l-3-4z') +
    box(40, 6, 40, 7, 2, TINT) +
    screen(43, 20, 34, 26) +
    dot(46, 53, 3.4) +
    line('M46 54v6') +
    dot(62, 58, 2.6) +
    dot(70, 58, 2.6) +
    dot(78, 58, 2.6) +
    box(53, 71, 14, 12),
  arcadeStick:
    body(6, 40, 108, 40, 9) +
    dot(32, 60, 9) +
    line('M32 58V26', INK, 5) +
    line('M32 38V26', WHITE, 5) +
    dot(32, 19, 11, WHITE) +
    times(4, (at) => dot(60 + at * 14, 64 - Math.min(at, 2) * 5, 5.5, at % 2 ? TINT : INK)),
  homeComputer:
    body(4, 22, 112, 50, 10) +
    keys(12, 35, 10, 3) +
    box(30, 60, 44, 5.6) +
    times(3, (at) => box(97, 35 + at * 8, 12, 5.6, 1.2, TINT)) +
    line('M13 28.5h22', TINT),
  rubberKeys:
    body(12, 16, 96, 60, 5) +
    keys(18, 34, 9, 4, 9.5) +
    line('M19 25h28', TINT, 4) +
    shape('M108 52v12L98 76h-9z', TINT),
  mouseComputer:
    body(20, 3, 68, 52) +
    screen(26, 9, 56, 38) +
    body(46, 54, 16, 8, 0) +
    body(6, 64, 88, 22, 4) +
    keys(11, 68, 10, 2) +
    body(100, 64, 15, 22, 7) +
    line('M107.5 66v7'),
  promptComputer:
    body(26, 2, 68, 54) +
    box(32, 8, 56, 41, 3) +
    line('M41 20l8 6-8 6M54 33h11', TINT, 3) +
    body(12, 61, 96, 26, 4) +
    box(64, 69, 36, 4) +
    dot(24, 74, 3.4, TINT) +
    line('M76 80h22'),
  floppy:
    shape('M25 5h62l13 13v62a5 5 0 0 1-5 5H25a5 5 0 0 1-5-5V10a5 5 0 0 1 5-5z') +
    box(38, 5, 42, 27, 0) +
    box(66, 10, 8, 17, 1, WHITE) +
    box(31, 44, 58, 41, 2, TINT) +
    line('M40 57h40M40 68h26'),
  compactDisc,
  cartridge:
    shape('M26 6h68a6 6 0 0 1 6 6v54h-6v18H26V66h-6V12a6 6 0 0 1 6-6z') +
    screen(31, 14, 58, 42) +
    times(7, (at) => box(35 + at * 7.6, 71, 4, 13, 0)),
  shelf:
    body(18, 18, 18, 60, 3) +
    box(23, 26, 8, 30, 2, TINT) +
    body(40, 8, 18, 70, 3) +
    box(45, 16, 8, 14) +
    `<g transform="rotate(-16 72 78)">${body(74, 16, 18, 62, 3)}${box(79, 24, 8, 36, 2, TINT)}</g>` +
    body(10, 81, 100, 5, 2.5),
  star: `${line('M60 9l11 24 26 3-19 18 5 26-23-13-23 13 5-26-19-18 26-3z', WHITE, 8)}${shape('M60 9l11 24 26 3-19 18 5 26-23-13-23 13 5-26-19-18 26-3z')}`,
  clock: dot(60, 45, 41, WHITE) + line('M60 20v26l17 10', INK, 6) + dot(60, 46, 5.5, TINT),
  pointer: shape('M36 4l54 46-23 3 13 27-14 7-13-28-17 16z') + line('M44 22v32l9-9', TINT, 4),
};
