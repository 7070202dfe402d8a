import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { withLabels } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { GOLF_CONTROLS } from './controls/tunables.ts';

const BALL = /*i18n*/ { id: 'Ball' };
const SURFACES = /*i18n*/ { id: 'Surfaces' };
const MECHANISMS = /*i18n*/ { id: 'Mechanisms' };

export const GOLF_RULES = {
  id: 'golf',
  label: /*i18n*/ { id: 'Golf physics' },
  table: withLabels(GOLF_TUNING, {
    gravity: [BALL, /*i18n*/ { id: 'Gravity' }],
    mass: [BALL, /*i18n*/ { id: 'Mass' }],
    friction: [BALL, /*i18n*/ { id: 'Grip on the floor' }],
    bounce: [BALL, /*i18n*/ { id: 'Bounce off rails' }],
    floorBounce: [BALL, /*i18n*/ { id: 'Bounce off the floor' }],
    ballBounce: [BALL, /*i18n*/ { id: 'Bounce off other balls' }],
    ccd: [BALL, /*i18n*/ { id: 'Continuous collision detection' }],
    greenSpeed: [SURFACES, /*i18n*/ { id: 'Green speed' }],
    roughDrag: [SURFACES, /*i18n*/ { id: 'Drag of rough', comment: 'Rolling resistance in long grass.' }],
    sandDrag: [SURFACES, /*i18n*/ { id: 'Drag of sand' }],
    iceDrag: [SURFACES, /*i18n*/ { id: 'Drag of ice' }],
    kickStrength: [MECHANISMS, /*i18n*/ { id: 'Kick of bumpers' }],
    fieldStrength: [MECHANISMS, /*i18n*/ { id: 'Boosters, fans and magnets' }],
  }),
} as const satisfies TunableSet;

export const GOLF_PLAY_TUNABLES: readonly TunableSet[] = [GOLF_CONTROLS, GOLF_CAMERA];
