import type { Pair } from '../../../preload/contract/theme/properties.ts';

/** An animation whose frames can be drawn in any order. */
export interface FrameAnimation {
  natural: Pair;
  /** How long each frame lasts, in milliseconds. */
  durations: number[];
  draw(frame: number): Promise<void>;
  close(): void;
}

/** Browsers, too, slow down GIFs that claim no delay at all. */
const MIN_FRAME_MS = 20;
const MAX_FRAMES = 100_000;

async function openGif(url: string, canvas: HTMLCanvasElement): Promise<FrameAnimation> {
  const decoder = new ImageDecoder({ data: await (await fetch(url)).arrayBuffer(), type: 'image/gif' });
  await decoder.tracks.ready;
  await decoder.completed;
  const durations = Array.from({ length: decoder.tracks.selectedTrack?.frameCount ?? 1 }, () => 100);
  const draw = async (frameIndex: number) => {
    const { image } = await decoder.decode({ frameIndex });
    canvas.width = image.displayWidth;
    canvas.height = image.displayHeight;
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    durations[frameIndex] = Math.max(MIN_FRAME_MS, (image.duration ?? 0) / 1000);
    image.close();
  };
  await draw(0);
  return { natural: [canvas.width, canvas.height], durations, draw, close: () => decoder.close() };
}

async function openLottie(
  url: string,
  canvas: HTMLCanvasElement,
  widthOf: (natural: Pair) => number,
): Promise<FrameAnimation> {
  // The light build has no expressions, which are code.
  const [{ default: lottie }, animationData] = await Promise.all([
    import('lottie-web/build/player/lottie_light_canvas'),
    (await fetch(url)).json(),
  ]);
  const natural: Pair = [Number(animationData.w), Number(animationData.h)];
  canvas.width = widthOf(natural);
  canvas.height = (canvas.width * natural[1]) / natural[0];
  const rendererSettings = { context: canvas.getContext('2d') ?? undefined, clearCanvas: true };
  const player = lottie.loadAnimation<'canvas'>({
    renderer: 'canvas',
    autoplay: false,
    animationData,
    rendererSettings,
  } as never);
  if (!player.isLoaded) await new Promise((resolve) => player.addEventListener('DOMLoaded', resolve));
  const frames = Math.min(MAX_FRAMES, Math.max(1, Math.floor(player.totalFrames)));
  return {
    natural,
    durations: Array.from({ length: frames }, () => 1000 / (player.frameRate || 30)),
    draw: async (frame) => player.goToAndStop(frame, true),
    close: () => player.destroy(),
  };
}

export const openAnimation = (
  url: string,
  canvas: HTMLCanvasElement,
  widthOf: (natural: Pair) => number,
): Promise<FrameAnimation> => (url.endsWith('.gif') ? openGif(url, canvas) : openLottie(url, canvas, widthOf));

/** The frame to show at a step, counted from 0; undefined once the last iteration is over. */
export function frameAt(step: number, frames: number, direction: string, iterations: number): number | undefined {
  const length = direction.startsWith('alternate') ? Math.max(1, 2 * frames - 2) : frames;
  if (iterations > 0 && step >= iterations * length) return undefined;
  const place = step % length;
  const frame = place < frames ? place : length - place;
  return /reverse/i.test(direction) ? frames - 1 - frame : frame;
}
