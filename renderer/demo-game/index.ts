import type { Action } from '../input/actions.ts';
import { KEYS } from '../input/actions.ts';
import { actionsHeldOn, connectedPads } from '../input/gamepads.ts';
import { advance, BALL_RADIUS, BAT, BRICK, HEIGHT, newGame, WIDTH } from './bricks.ts';
import '../base.css';

/** Left alone for this long, the game ends by itself. */
const UNATTENDED_MS = 20_000;

const title = decodeURIComponent(location.hash.slice(1));
const hue = [...title].reduce((sum, character) => sum + character.charCodeAt(0) * 7, 0) % 360;
const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const context = canvas.getContext('2d') as CanvasRenderingContext2D;
const game = newGame();
const keys = new Set<Action | undefined>();
let lastFrame = performance.now();
let lastInput: number | undefined;

Object.assign(canvas.style, { width: '100%', height: '100%', objectFit: 'contain' });
window.addEventListener('keydown', ({ key }) => {
  const action = KEYS[key.toLowerCase()];
  if (action === 'back') window.close();
  else keys.add(action);
});
window.addEventListener('keyup', ({ key }) => keys.delete(KEYS[key.toLowerCase()]));

function drawBlock(color: string, x: number, y: number, width: number, height: number, radius = 8): void {
  context.fillStyle = color;
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}

function drawText(text: string, font: string, align: CanvasTextAlign, x: number, y: number): void {
  context.font = `${font} Outfit`;
  context.textAlign = align;
  context.fillStyle = '#fff';
  context.fillText(text, x, y);
}

function frame(now: number): void {
  const held = new Set([...keys, ...connectedPads().flatMap((pad) => [...actionsHeldOn(pad, new Set())])]);
  const steering = Number(held.has('right')) - Number(held.has('left'));
  if (steering) lastInput = now;
  const isUnattended = now - (lastInput ?? 0) > UNATTENDED_MS;
  if (held.has('back') || held.has('menu') || isUnattended) window.close();
  advance(game, Math.min(0.03, (now - lastFrame) / 1000), lastInput === undefined ? undefined : steering);
  lastFrame = now;

  drawBlock(`hsl(${hue} 45% 10%)`, 0, 0, WIDTH, HEIGHT, 0);
  for (const { x, y, row } of game.bricks) drawBlock(`hsl(${hue + row * 22} 85% 64%)`, x, y, BRICK.width, BRICK.height);
  drawBlock('#fff', game.bat - BAT.width / 2, BAT.y, BAT.width, BAT.height);
  drawBlock(
    '#fff',
    game.ball.x - BALL_RADIUS,
    game.ball.y - BALL_RADIUS,
    2 * BALL_RADIUS,
    2 * BALL_RADIUS,
    BALL_RADIUS,
  );
  drawText(title, '600 52px', 'left', 44, 92);
  drawText(String(game.score), '600 52px', 'right', WIDTH - 44, 92);
  drawText('Divan demo  ·  Left and right to play  ·  B or Esc to go back', '26px', 'center', WIDTH / 2, 690);
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
