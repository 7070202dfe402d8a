import { labelled, type TunableLabels, withLabels } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import { FLYER_TUNING } from '#sim/flyer/tuning.ts';

const FLIGHT = /*i18n*/ { id: 'Flight' };
const BOOST_AND_ROLL = /*i18n*/ { id: 'Boost and roll' };
const FUEL = /*i18n*/ { id: 'Fuel' };
const RINGS = /*i18n*/ { id: 'Rings' };
const PICKUPS = /*i18n*/ { id: 'Pickups' };
const STEERING = /*i18n*/ { id: 'Steering' };
const RESTARTS = /*i18n*/ { id: 'Restarts' };

export const FLIGHT_LABELS: TunableLabels<typeof FLYER_TUNING> = {
  startSpeed: [FLIGHT, /*i18n*/ { id: 'Starting speed' }],
  speedGain: [FLIGHT, /*i18n*/ { id: 'Speed gained in the end' }],
  speedLag: [FLIGHT, /*i18n*/ { id: 'Throttle lag' }],
  bankAngle: [FLIGHT, /*i18n*/ { id: 'Full bank' }],
  bankTime: [FLIGHT, /*i18n*/ { id: 'Time to bank' }],
  pitchTime: [FLIGHT, /*i18n*/ { id: 'Time to pitch' }],
  levelTime: [FLIGHT, /*i18n*/ { id: 'Time to level' }],
  sideways: [FLIGHT, /*i18n*/ { id: 'Sideways travel' }],
  vertical: [FLIGHT, /*i18n*/ { id: 'Vertical travel' }],
  gustStrength: [FLIGHT, /*i18n*/ { id: 'Gusts' }],
  boostSpeed: [BOOST_AND_ROLL, /*i18n*/ { id: 'Boost speed' }],
  boostBurn: [BOOST_AND_ROLL, /*i18n*/ { id: 'Boost fuel burn' }],
  rollTime: [BOOST_AND_ROLL, /*i18n*/ { id: 'Roll time' }],
  rollDash: [BOOST_AND_ROLL, /*i18n*/ { id: 'Roll dash' }],
  rollCooldown: [BOOST_AND_ROLL, /*i18n*/ { id: 'Roll cooldown' }],
  tankTime: [FUEL, /*i18n*/ { id: 'Full tank' }],
  glideTime: [FUEL, /*i18n*/ { id: 'tuning.glideTime', message: 'Glide' }],
  glideSink: [FUEL, /*i18n*/ { id: 'Sink in a glide' }],
  ringSize: [RINGS, /*i18n*/ { id: 'Ring size' }],
  ringSwing: [RINGS, /*i18n*/ { id: 'Ring swing' }],
  streakStep: [RINGS, /*i18n*/ { id: 'Streak for each multiplier' }],
  pickupReach: [PICKUPS, /*i18n*/ { id: 'tuning.reach', message: 'Reach' }],
  magnetReach: [PICKUPS, /*i18n*/ { id: 'Reach with a magnet' }],
  powerTime: [PICKUPS, /*i18n*/ { id: 'Magnet and double score' }],
  surgeTime: [PICKUPS, /*i18n*/ { id: 'Speed pickup' }],
  graceTime: [PICKUPS, /*i18n*/ { id: 'Safe after a hit' }],
};

export const FLYER_RULES = {
  id: 'flyer',
  label: /*i18n*/ { id: 'Flight' },
  table: withLabels(FLYER_TUNING, FLIGHT_LABELS),
} satisfies TunableSet;

/** None of these reaches the simulation, so changing one does not make a run unranked. */
export const FLYER_CONTROLS = {
  id: 'flyerControls',
  label: /*i18n*/ { id: 'Flyer controls' },
  table: {
    stickReach: labelled(STEERING, /*i18n*/ { id: 'Touch stick reach' }, 56, 24, 140, 'px'),
    mouseReach: labelled(STEERING, /*i18n*/ { id: 'Mouse reach' }, 0.3, 0.1, 0.5, 'timesWindow'),
    deadZone: labelled(STEERING, /*i18n*/ { id: 'Dead zone' }, 0.08, 0, 0.4, 'timesReach'),
    curve: labelled(STEERING, /*i18n*/ { id: 'Response curve' }, 1.4, 1, 3, 'exponent'),
    countdown: labelled(RESTARTS, /*i18n*/ { id: 'Countdown after a pause' }, 2, 0, 5, 's'),
    deafTime: labelled(RESTARTS, /*i18n*/ { id: 'Keys ignored after a crash' }, 0.4, 0, 2, 's'),
  },
} satisfies TunableSet;

export type ControlTuning = Tuning<typeof FLYER_CONTROLS.table>;

export const FLYER_PLAY_TUNABLES: readonly TunableSet[] = [FLYER_CONTROLS];
