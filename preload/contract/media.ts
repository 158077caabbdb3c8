import type { MediaTag } from './fields.ts';

export type MediaFormat = 'image' | 'video' | 'document';

export interface MediaSpec {
  label: string;
  format: MediaFormat;
  /** Gamelist tags that may name the file. The first is the one that Divan writes. */
  tags: readonly MediaTag[];
  /** ES-DE's folder for it, which Skyscraper uses too. */
  folder?: string;
  /** Folders that Skraper and other scrapers use under `media/`. */
  scraperFolders?: readonly string[];
  /** Batocera's and RetroPie's local art: `<folder>/<stem><suffix>`. The first is the one that Divan writes. */
  local: readonly (readonly [folder: string, suffix: string])[];
}

const TABLE = {
  cover: {
    label: 'Cover',
    format: 'image',
    tags: ['thumbnail', 'boxart', 'cover'],
    folder: 'covers',
    scraperFolders: ['box2dfront', 'boxart'],
    local: [
      ['images', '-thumb'],
      ['images', '-box'],
    ],
  },
  screenshot: {
    label: 'Screenshot',
    format: 'image',
    tags: ['image'],
    folder: 'screenshots',
    scraperFolders: ['screenshot', 'images'],
    local: [
      ['images', '-image'],
      ['images', ''],
    ],
  },
  marquee: {
    label: 'Logo',
    format: 'image',
    tags: ['marquee', 'wheel'],
    folder: 'marquees',
    scraperFolders: ['wheels', 'wheel'],
    local: [
      ['images', '-marquee'],
      ['images', '-wheel'],
    ],
  },
  video: {
    label: 'Video',
    format: 'video',
    tags: ['video'],
    folder: 'videos',
    local: [
      ['videos', '-video'],
      ['images', '-video'],
      ['videos', ''],
    ],
  },
  miximage: { label: 'Mix image', format: 'image', tags: ['mix'], folder: 'miximages', local: [['images', '-mix']] },
  titlescreen: {
    label: 'Title screen',
    format: 'image',
    tags: ['titleshot'],
    folder: 'titlescreens',
    scraperFolders: ['screenshottitle'],
    local: [['images', '-titleshot']],
  },
  fanart: { label: 'Fan art', format: 'image', tags: ['fanart'], folder: 'fanart', local: [['images', '-fanart']] },
  backcover: {
    label: 'Back cover',
    format: 'image',
    tags: ['boxback'],
    folder: 'backcovers',
    scraperFolders: ['box2dback'],
    local: [['images', '-boxback']],
  },
  '3dbox': {
    label: '3D box',
    format: 'image',
    tags: [],
    folder: '3dboxes',
    scraperFolders: ['box3d'],
    local: [['images', '-3dbox']],
  },
  physicalmedia: {
    label: 'Cartridge or disc',
    format: 'image',
    tags: ['cartridge', 'texture'],
    folder: 'physicalmedia',
    scraperFolders: ['support', 'textures'],
    local: [['images', '-cartridge']],
  },
  manual: { label: 'Manual', format: 'document', tags: ['manual'], folder: 'manuals', local: [['manuals', '-manual']] },
  custom: { label: 'Custom image', format: 'image', tags: [], folder: 'custom', local: [] },
  magazine: { label: 'Magazine', format: 'document', tags: ['magazine'], local: [['magazines', '-magazine']] },
  map: { label: 'Map', format: 'image', tags: ['map'], local: [['images', '-map']] },
  bezel: { label: 'Bezel', format: 'image', tags: ['bezel'], local: [['images', '-bezel']] },
} as const satisfies Record<string, MediaSpec>;

export type MediaType = keyof typeof TABLE;
export const MEDIA: Record<MediaType, MediaSpec> = TABLE;
export const MEDIA_TYPES = Object.keys(TABLE) as MediaType[];
export const isMediaType = (name: string): name is MediaType => Object.hasOwn(TABLE, name);

/** The types that every set-up has a place for. */
export const EDITABLE_MEDIA_TYPES = MEDIA_TYPES.filter((type) => MEDIA[type].folder && MEDIA[type].local.length > 0);

/** The sizes that a game's picture can be asked for in: the pixels of its shorter side. */
export const THUMBNAIL_SIDES = [128, 192, 256, 384, 512, 768, 1080];

/** Enough of a picture's first bytes for `isStillBitmap`, even after a colour profile. */
export const PICTURE_HEADER_BYTES = 65_536;
const WEBP_ANIMATION_FLAG = 0x02;

/** An animated PNG has its control chunk before the first pixels. */
function isAnimatedPng(header: Uint8Array): boolean {
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  for (let at = 8; at + 8 <= header.length; at += 12 + view.getUint32(at)) {
    const chunk = String.fromCharCode(...header.subarray(at + 4, at + 8));
    if (chunk === 'acTL') return true;
    if (chunk === 'IDAT') return false;
  }
  return false;
}

/** Whether a file that starts so is one fixed grid of pixels, of which a copy can stand in for it. */
export function isStillBitmap(header: Uint8Array): boolean {
  const start = String.fromCharCode(...header.subarray(0, 16));
  if (start.startsWith('\x89PNG')) return !isAnimatedPng(header);
  if (/^RIFF.{4}WEBPVP8X/s.test(start)) return ((header[20] ?? 0) & WEBP_ANIMATION_FLAG) === 0;
  return /^(\xff\xd8\xff|BM|RIFF.{4}WEBP)/s.test(start);
}

/** Absolute paths in the main process, addresses in the renderer. */
export type MediaSet = Partial<Record<MediaType, string>>;
