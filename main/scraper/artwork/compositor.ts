import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type Canvas, loadImage } from '@napi-rs/canvas';
import { msg } from '../../../preload/common/messages.ts';
import { newProblem } from '../../../preload/common/problems.ts';
import type { MediaSet } from '../../../preload/contract/media.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { isFile } from '../../files/probe.ts';
import { nativePath } from '../../files/raw-names.ts';
import { log } from '../../log.ts';
import { COLOR_EFFECTS } from './color-effects.ts';
import { type EffectName, namesIn, pictureNamed, type Recipe, type Step } from './recipe.ts';
import { type Effect, SHAPE_EFFECTS } from './shape-effects.ts';
import { drawOnto, painted, type Size, scaled, trimmed } from './surface.ts';

const EFFECTS: Record<EffectName, Effect> = { ...COLOR_EFFECTS, ...SHAPE_EFFECTS };
const ALIGNMENT_SHARES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

type Pictures = (name: string | undefined) => Canvas | undefined;

/** `box` is what alignment goes by, which leaves a shadow out. */
function drawSteps(start: Canvas, steps: Step[], picture: Pictures): { canvas: Canvas; box: Size } {
  let canvas = start;
  let box: Size = start;
  for (const step of steps) {
    if (step.name !== 'layer') {
      canvas = EFFECTS[step.name](canvas, step, picture);
      if (['stroke', 'rotate', 'gamebox'].includes(step.name)) box = canvas;
      continue;
    }
    const source = step.resource ? picture(step.resource) : painted({ width: 1, height: 1 });
    if (!source) continue;
    const layer = drawSteps(scaled(trimmed(source), step), step.steps, picture);
    const { x = 0, y = 0, align = 'left', valign = 'top' } = step;
    canvas = drawOnto(canvas, layer.canvas, {
      ...step,
      x: Math.round(x + ALIGNMENT_SHARES[align] * (box.width - layer.box.width)),
      y: Math.round(y + ALIGNMENT_SHARES[valign] * (box.height - layer.box.height)),
    });
  }
  return { canvas, box };
}

async function load(file: string): Promise<Canvas> {
  const image = await loadImage(await readFile(nativePath(file)));
  return painted(image, (context) => context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height));
}

/** A recipe's own pictures lie beside it, or in `resources` there, as in Skyscraper's folder. */
const ownPicture = ({ file }: Recipe, name: string) =>
  [join(dirname(file), 'resources'), dirname(file)].map((folder) => resolve(folder, name)).find(isFile);

/** Gives the first of the game's pictures that an output draws. Without it, the rest would float around a hole. */
const mainPictureOf = ({ steps, resource }: Step): string | undefined =>
  steps.flatMap(namesIn).find((name) => pictureNamed(name)) ?? resource;

/** A file that cannot be decoded counts as a picture that is missing. */
async function loadPictures(recipe: Recipe, output: Step, media: MediaSet, problems: Problem[]): Promise<Pictures> {
  const pictures = new Map<string | undefined, Canvas>();
  for (const name of new Set(namesIn(output))) {
    const type = pictureNamed(name);
    const file = type ? media[type] : ownPicture(recipe, name);
    const picture = file && (await load(file).catch((error) => log.debug(`${file} cannot be decoded.`, error)));
    // Skyscraper's stock scanlines need no file, since the effect draws its own.
    const mayBeMissing = type !== undefined || /^scanlines\d\.png$/.test(name);
    if (picture) pictures.set(name, picture);
    else if (!mayBeMissing)
      problems.push(
        newProblem({
          file: recipe.file,
          line: output.line,
          message: msg('The picture "{name}" cannot be read, so it is left out.', { name }),
          remedy: msg('Put it into "resources" beside the recipe.'),
        }),
      );
  }
  return (name) => pictures.get(name);
}

/** Draws one output as a PNG from a game's pictures. Gives undefined if the game lacks the main one. */
export async function compose(
  recipe: Recipe,
  output: Step,
  media: MediaSet,
  problems: Problem[],
): Promise<Buffer | undefined> {
  const picture = await loadPictures(recipe, output, media, problems);
  if (!picture(mainPictureOf(output))) return undefined;
  const base = scaled(picture(output.resource) ?? painted({ width: 640, height: 480 }), output);
  // Where an output has layers, its own picture only gives the size.
  const start = output.steps.length > 0 ? painted(base) : base;
  return drawSteps(start, output.steps, picture).canvas.encode('png');
}
