const family = (prefix: string, members: string) => members.split(' ').map((member) => `${prefix}_${member}`);

/** The values of ES-DE's `controller` tag. */
export const CONTROLLERS = [
  ...family('gamepad', 'generic xbox playstation'),
  ...family('gamepad_nintendo', 'nes snes 64 gamecube'),
  ...family('gamepad_sega', 'master_system md_3_buttons md_6_buttons dreamcast'),
  'joystick_generic',
  ...family('joystick_arcade', 'no_buttons no_buttons_twin 1_button 2_buttons 3_buttons 4_buttons 5_buttons 6_buttons'),
  ...family('keyboard', 'generic and_mouse_generic'),
  ...family('mouse', 'generic amiga'),
  ...family('lightgun', 'generic nintendo'),
  'steering_wheel_generic',
  'flight_stick_generic',
  'spinner_generic',
  'trackball_generic',
  ...family('wii_remote', 'nintendo and_nunchuk_nintendo'),
  ...family('joycon', 'left_or_right_nintendo pair_nintendo'),
  'xbox_kinect',
  'unknown',
];
