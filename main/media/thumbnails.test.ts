import { randomFillSync } from 'node:crypto';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, picture, writeFiles } from '../../test-support/files.ts';
import { ThumbnailStore } from './thumbnail-store.ts';
import { Thumbnails } from './thumbnails.ts';

/** Noise, which no format can make small. */
function noise(width, height, format) {
  const canvas = createCanvas(width, height);
  const pixels = canvas.getContext('2d').createImageData(width, height);
  randomFillSync(pixels.data);
  canvas.getContext('2d').putImageData(pixels, 0, 0);
  return canvas.encodeSync(format);
}

/** The Exif segment with which a camera says that it was held upright. */
const TURNED = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');

function open(files, mostBytes) {
  const home = folderWith(files);
  const thumbnails = new Thumbnails(join(home, 'cache'), mostBytes);
  onTestFinished(() => thumbnails.close());
  const shown = async (name, side) => {
    const file = await thumbnails.of(join(home, name), side);
    if (file === join(home, name)) return 'itself';
    const { width, height } = await loadImage(readFileSync(file));
    return `${width}x${height}${file.slice(-4)}`;
  };
  const kept = () => readdirSync(join(home, 'cache/thumbnails')).filter((name) => name !== 'total');
  return { home, thumbnails, shown, kept };
}

/** A PNG with the chunk that says that it moves. */
function animated(png) {
  const control = Buffer.from('000000086163544c0000000100000000b42de9a0', 'hex');
  return Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]);
}

function claiming(png, width, height) {
  const copy = Buffer.from(png);
  copy.writeUInt32BE(width, 16);
  copy.writeUInt32BE(height, 20);
  return copy;
}

test('pictures with many pixels shrink, keeping transparency and orientation, and the rest are shown as they are', async () => {
  const photo = noise(1200, 600, 'jpeg');
  const flat = picture('#f00', 2000, 2000);
  const longNote = Buffer.concat([Buffer.from('fffeffff', 'hex'), Buffer.alloc(0xffff - 2, 'x')]);
  const cases = {
    'photo.jpg': [photo, '256x128.jpg'],
    'turned.jpg': [Buffer.concat([photo.subarray(0, 2), TURNED, photo.subarray(2)]), '128x256.jpg'],
    'noted.jpg': [Buffer.concat([photo.subarray(0, 2), longNote, photo.subarray(2)]), '256x128.jpg'],
    'logo.png': [noise(800, 1200, 'png'), '128x192.png'],
    'logo.webp': [noise(800, 1200, 'webp'), '128x192.png'],
    'flat.png': [flat, '128x128.png'],
    'heavy.png': [noise(400, 600, 'png'), 'itself'],
    'moving.png': [animated(flat), 'itself'],
    'vast.png': [claiming(flat, 40_000, 40_000), 'itself'],
    'broken.png': [Buffer.alloc(200_000), 'itself'],
    'cut.png': [flat.subarray(0, 12), 'itself'],
  };
  const { home, shown, kept } = open(Object.fromEntries(Object.entries(cases).map(([name, [bytes]]) => [name, bytes])));
  for (const [name, [, expected]] of Object.entries(cases)) expect(await shown(name, 128), name).toBe(expected);
  expect(await shown('photo.jpg', 512)).toBe('itself');
  expect(await shown('photo.jpg', 128)).toBe('256x128.jpg');
  expect(kept()).toHaveLength(6);
  writeFiles(home, { 'photo.jpg': noise(800, 800, 'jpeg') });
  expect(await shown('photo.jpg', 128)).toBe('128x128.jpg');
});

test('a full cache drops what was shown longest ago', async () => {
  const { home, kept, thumbnails } = open({ 'a.jpg': noise(800, 800, 'jpeg') }, 11_000);
  const files = [];
  for (const side of [10, 11]) files.push(await thumbnails.of(join(home, 'a.jpg'), side));
  utimesSync(files[1], 1, 1);
  files.push(await thumbnails.of(join(home, 'a.jpg'), 12));
  await expect.poll(() => kept().sort(), { timeout: 20_000 }).toEqual([basename(files[0]), basename(files[2])].sort());
});

test('the files are counted only when their total is unknown or too large', async () => {
  const cache = { folder: folderWith({ old: Buffer.alloc(10_000) }), mostBytes: 25_000 };
  const add = (name) => new ThumbnailStore(cache).add(name, Buffer.alloc(5000)).needsPruning;
  expect(add('a')).toBe(true);
  await new ThumbnailStore(cache).prune();
  expect(['b', 'c', 'd'].map(add)).toEqual([false, false, true]);
  writeFiles(cache.folder, { total: 'rubbish' });
  expect(add('e')).toBe(true);
});
