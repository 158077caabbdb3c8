// Each of these programs fills the screen with upright stripes, four pixels dark and four light. Their headers have
// the right checksums but not Nintendo's logo, which only a real console's boot ROM asks for.

const GAME_BOY_DRAW = [
  [0xf3], //                   di
  [0xf0, 0x44, 0xfe, 0x90], // wait: ldh a, [LY]; cp 144
  [0x20, 0xfa], //             jr nz, wait
  [0xaf, 0xe0, 0x40], //       xor a; ldh [LCDC], a     (screen off)
  [0x21, 0x00, 0x80], //       ld hl, $8000
  [0x3e, 0xf0, 0x22], //       fill: ld a, $f0; ld [hl+], a     (every tile, and the map that picks among them)
  [0x7c, 0xfe, 0xa0], //       ld a, h; cp $a0
  [0x20, 0xf8], //             jr nz, fill
];
const GAME_BOY_SHOW = [
  [0x3e, 0x91, 0xe0, 0x40], // ld a, $91; ldh [LCDC], a (screen on)
  [0x18, 0xfe], //             jr @
];

function gameBoyCartridge(setPalette, colorFlag) {
  const rom = Buffer.alloc(32_768);
  rom.set([0x00, 0xc3, 0x50, 0x01], 0x100);
  rom.write('STRIPES', 0x134);
  rom[0x143] = colorFlag;
  rom[0x14d] = rom.subarray(0x134, 0x14d).reduce((sum, byte) => sum - byte - 1, 0) & 0xff;
  rom.set([GAME_BOY_DRAW, setPalette, GAME_BOY_SHOW].flat(2), 0x150);
  return rom;
}

/** For the Game Boy. */
export function stripesRom() {
  const setPalette = [[0x3e, 0xe4, 0xe0, 0x47]]; // ld a, $e4; ldh [BGP], a
  return gameBoyCartridge(setPalette, 0);
}

export function gameBoyColorRom() {
  const setPalette = [
    [0x3e, 0x86, 0xe0, 0x68], // ld a, $86; ldh [BCPS], a (from the fourth colour on)
    [0x3e, 0x1f, 0xe0, 0x69], // ld a, $1f; ldh [BCPD], a
    [0xaf, 0xe0, 0x69], //       xor a; ldh [BCPD], a     (red)
  ];
  return gameBoyCartridge(setPalette, 0xc0);
}

export function gameBoyAdvanceRom() {
  const code = [
    0xe3a00301, // mov r0, #0x04000000
    0xe3a01b01, // mov r1, #0x400
    0xe3811003, // orr r1, r1, #3
    0xe5801000, // str r1, [r0]         (show the bitmap)
    0xe3a00406, // mov r0, #0x06000000
    0xe3e01000, // mvn r1, #0           (two white pixels)
    0xe3a02d4b, // mov r2, #4800
    0xe4801004, // fill: str r1, [r0], #4
    0xe480100c, // str r1, [r0], #12
    0xe2522001, // subs r2, r2, #1
    0x1afffffb, // bne fill
    0xeafffffe, // b .
  ];
  const rom = Buffer.alloc(32_768);
  rom.writeUInt32LE(0xea00002e, 0); // b 0xc0
  rom.write('STRIPES', 0xa0);
  rom[0xb2] = 0x96;
  rom[0xbd] = rom.subarray(0xa0, 0xbd).reduce((sum, byte) => sum - byte, -0x19) & 0xff;
  for (const [at, instruction] of code.entries()) rom.writeUInt32LE(instruction, 0xc0 + at * 4);
  return rom;
}

export function nesRom() {
  const code = [
    [0x78], //                         sei
    [0x2c, 0x02, 0x20, 0x10, 0xfb], // wait: bit PPUSTATUS; bpl wait
    [0x2c, 0x02, 0x20, 0x10, 0xfb], // again: bit PPUSTATUS; bpl again
    [0xa9, 0x3f, 0x8d, 0x06, 0x20], // lda #$3f; sta PPUADDR
    [0xa2, 0x00, 0x8e, 0x06, 0x20], // ldx #0; stx PPUADDR
    [0x8e, 0x07, 0x20, 0xe8], //       fill: stx PPUDATA; inx     (every colour of the palette)
    [0xe0, 0x20, 0xd0, 0xf8], //       cpx #32; bne fill
    [0xa9, 0x0a, 0x8d, 0x01, 0x20], // lda #$0a; sta PPUMASK      (screen on)
    [0xb8, 0x50, 0xfe], //             clv; bvc *
  ];
  const header = Buffer.alloc(16);
  header.write('NES\x1a\x01\x01', 'latin1');
  const program = Buffer.alloc(16_384);
  program.set(code.flat());
  // All three interrupt vectors lead to the start.
  program.set([0x00, 0xc0, 0x00, 0xc0, 0x00, 0xc0], 0x3ffa);
  const tiles = Buffer.alloc(8192, 0xf0);
  return Buffer.concat([header, program, tiles]);
}
