/** These are the bytes from 0x80 to 0x9F, the only ones in which Windows-1252 differs from Latin-1. */
const DIFFERENT = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** TextDecoder is not used, since some versions of Node take this encoding for Latin-1. */
export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => DIFFERENT.charAt(character.charCodeAt(0) - 0x80));
}
