export const WIDTH = 1280;
export const HEIGHT = 720;
export const BAT = { width: 180, height: 18, y: 620 };
export const BRICK = { width: 92, height: 30 };
export const BALL_RADIUS = 11;

export interface Game {
  bat: number;
  ball: { x: number; y: number; dx: number; dy: number };
  bricks: { x: number; y: number; row: number }[];
  score: number;
}

const serve = (x: number) => ({ x, y: BAT.y - 30, dx: 260, dy: -420 });
const wall = () =>
  Array.from({ length: 60 }, (_, index) => ({
    x: 44 + (index % 12) * 100,
    y: 140 + Math.floor(index / 12) * 38,
    row: Math.floor(index / 12),
  }));

export const newGame = (): Game => ({ bat: WIDTH / 2, ball: serve(WIDTH / 2), bricks: wall(), score: 0 });

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));

function hitsBat({ ball, bat }: Game): boolean {
  const isLevel = Math.abs(ball.y - BAT.y) < BAT.height;
  const isWithinReach = Math.abs(ball.x - bat) < BAT.width / 2 + BALL_RADIUS;
  return ball.dy > 0 && isLevel && isWithinReach;
}

function hitsBrick(ball: Game['ball'], { x, y }: Game['bricks'][number]): boolean {
  const overlapsX = ball.x > x - 4 && ball.x < x + BRICK.width + 4;
  const overlapsY = ball.y > y - BALL_RADIUS && ball.y < y + BRICK.height + BALL_RADIUS;
  return overlapsX && overlapsY;
}

/** Moves the game on. With no `steering` from a player, it plays itself. */
export function advance(game: Game, seconds: number, steering: number | undefined): void {
  const { ball } = game;
  const direction = steering ?? clamp((ball.x - game.bat) / 70, -1, 1);
  game.bat = clamp(game.bat + direction * 900 * seconds, BAT.width / 2, WIDTH - BAT.width / 2);
  ball.x += ball.dx * seconds;
  ball.y += ball.dy * seconds;
  if (ball.x < BALL_RADIUS) ball.dx = Math.abs(ball.dx);
  if (ball.x > WIDTH - BALL_RADIUS) ball.dx = -Math.abs(ball.dx);
  if (ball.y < BALL_RADIUS) ball.dy = Math.abs(ball.dy);
  if (hitsBat(game)) {
    ball.dx = (ball.x - game.bat) * 6;
    ball.dy = -ball.dy;
  }
  const hit = game.bricks.findIndex((brick) => hitsBrick(ball, brick));
  if (hit >= 0) {
    game.bricks.splice(hit, 1);
    game.score += 10;
    ball.dy = -ball.dy;
  }
  if (ball.y > HEIGHT || game.bricks.length === 0) game.ball = serve(game.bat);
  if (game.bricks.length === 0) game.bricks = wall();
}
