import type { MessageDescriptor } from '@lingui/core';
import type { Preset } from '#sim/files/preset.ts';

/** Its `name` is its id, and the panel shows its `label`. */
interface BuiltInPreset extends Preset {
  readonly label: MessageDescriptor;
}

export const DEFAULT_PRESET: BuiltInPreset = {
  name: 'Defaults',
  label: /*i18n*/ { id: 'Defaults', comment: 'The name of a preset.' },
  golf: {},
  flyer: {},
  picture: {},
};

export const BUILT_IN_PRESETS: readonly BuiltInPreset[] = [
  DEFAULT_PRESET,
  {
    name: 'Moon',
    label: /*i18n*/ { id: 'Moon' },
    golf: { gravity: 1.62, floorBounce: 0.45 },
    flyer: { bankTime: 0.55, pitchTime: 0.55, levelTime: 1, glideTime: 8, glideSink: 0.2 },
    picture: { environment: { hourShift: 12, clouds: 0, sunStrength: 2.2, saturation: 0.55 } },
  },
  {
    name: 'Ice rink',
    label: /*i18n*/ { id: 'Ice rink' },
    golf: { greenSpeed: 4, friction: 0.05, bounce: 0.85 },
    flyer: { levelTime: 1.6, sideways: 0.65 },
    picture: { environment: { saturation: 0.6, fog: 2.5, skyStrength: 1.7, clouds: 1.8 } },
  },
  {
    name: 'Pinball',
    label: /*i18n*/ { id: 'Pinball' },
    golf: { bounce: 1, greenSpeed: 2, mass: 80, kickStrength: 2.2, fieldStrength: 1.6 },
    flyer: { startSpeed: 44, bankTime: 0.12, pitchTime: 0.12, ringSize: 1.4, rollCooldown: 0.3 },
    picture: { environment: { hourShift: 8.5, saturation: 1.45, bloom: 3, exposure: 1.4 } },
  },
];
