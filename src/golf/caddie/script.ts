// All that the caddie can say.
import type { MessageDescriptor } from '@lingui/core';
import type { CaddieAnswer, CaddieTalk, TalkCondition } from './talk.ts';

const DONE: CaddieAnswer = { text: /*i18n*/ { id: 'Got it' } };

function lesson(id: string, when: TalkCondition, how: MessageDescriptor): CaddieTalk {
  return {
    id,
    when: { ...when, unless: 'old-hand' },
    lines: {
      start: {
        text: how,
        answers: [
          { text: /*i18n*/ { id: 'Where to?' }, to: 'cup' },
          { text: /*i18n*/ { id: 'I know golf' }, sets: 'old-hand' },
        ],
      },
      cup: {
        text: /*i18n*/ { id: 'In here, in as few strokes as you can.' },
        cue: 'cup',
        answers: [{ text: /*i18n*/ { id: 'Next' }, to: 'map' }],
      },
      map: {
        text: /*i18n*/ { id: 'Lost? The map button shows the whole hole.' },
        cue: 'overhead',
        answers: [DONE],
      },
    },
  };
}

function tip(id: string, when: TalkCondition, text: MessageDescriptor): CaddieTalk {
  return { id, when, lines: { start: { text, answers: [DONE] } } };
}

function piece(
  near: NonNullable<TalkCondition['near']>,
  what: MessageDescriptor,
  how: MessageDescriptor,
): CaddieTalk {
  return {
    id: near[0]!,
    when: { near },
    lines: {
      start: { text: what, answers: [{ text: /*i18n*/ { id: 'Show me' }, to: 'look' }, DONE] },
      look: { text: how, cue: 'subject', answers: [DONE] },
    },
  };
}

/** At a turn the caddie gives the first talk that fits and has not been heard. */
export const CADDIE_SCRIPT: readonly CaddieTalk[] = [
  lesson(
    'tap-meter',
    { touch: true, style: 'meter' },
    /*i18n*/ { id: 'Swipe to aim. Tap Putt, and again at the right power.' },
  ),
  lesson(
    'meter',
    { touch: false, style: 'meter' },
    /*i18n*/ { id: 'Aim, press {putt}, and press again at the right power.' },
  ),
  lesson('swing', { style: 'swing' }, /*i18n*/ { id: 'Stop the arrow on your line, then stop the meter.' }),
  lesson(
    'pull',
    { touch: true, style: 'pull' },
    /*i18n*/ { id: 'Pull back from anywhere, and let go. Sideways aims.' },
  ),
  lesson(
    'key-pull',
    { touch: false, style: 'pull' },
    /*i18n*/ { id: 'Drag back and let go, or use {morePower}, then {putt}.' },
  ),
  tip('dash', { mode: 'dash' }, /*i18n*/ { id: 'Grab coins, and be quick! Clocks and cups buy you time.' }),
  tip(
    'practice',
    { mode: 'practice' },
    /*i18n*/ { id: 'Nothing counts here. Undo a stroke, or ask me for a hint.' },
  ),
  tip(
    'tee-area',
    { near: ['tee-area'] },
    /*i18n*/ { id: 'Place the ball where you like in the box. It can help!' },
  ),
  tip(
    'hidden-ball',
    { hidden: true },
    /*i18n*/ { id: 'A pink ball hides near each hole. Turn until you face it.' },
  ),
  piece(
    ['windmill'],
    /*i18n*/ { id: 'A windmill! Slip through between the sails.' },
    /*i18n*/ { id: 'Go just as a sail crosses the door.' },
  ),
  tip(
    'timing',
    {
      after: 'windmill',
      style: 'meter',
      near: [
        'windmill',
        'spinner',
        'slider',
        'pendulum',
        'ferry',
        'lift',
        'path-mover',
        'rolling-stone',
        'portcullis',
      ],
    },
    /*i18n*/ { id: 'Hold your second press. The ball waits until you let go.' },
  ),
  piece(
    ['spinner'],
    /*i18n*/ { id: 'Those arms will swat a slow ball.' },
    /*i18n*/ { id: 'Follow an arm through, on the side that moves away.' },
  ),
  piece(
    ['slider'],
    /*i18n*/ { id: 'That block never rests.' },
    /*i18n*/ { id: 'Aim for the side that it is about to leave.' },
  ),
  piece(
    ['pendulum'],
    /*i18n*/ { id: 'Mind the hammer.' },
    /*i18n*/ { id: 'It lingers at the top of its swing.' },
  ),
  piece(
    ['path-mover'],
    /*i18n*/ { id: 'That one keeps to its path.' },
    /*i18n*/ { id: 'Watch one trip, then go just behind it.' },
  ),
  piece(
    ['rolling-stone'],
    /*i18n*/ { id: 'Mind the rolling stone!' },
    /*i18n*/ { id: 'It always takes the same way. Keep out of it.' },
  ),
  piece(
    ['portcullis'],
    /*i18n*/ { id: 'Pass while the portcullis is up.' },
    /*i18n*/ { id: 'Wired? Find its switch. If not, go as it rises.' },
  ),
  piece(
    ['dominoes', 'tripwire'],
    /*i18n*/ { id: 'One thing sets off another here.' },
    /*i18n*/ { id: 'Find the first switch, and watch what follows.' },
  ),
  piece(
    ['turntable'],
    /*i18n*/ { id: 'The turntable bends your line.' },
    /*i18n*/ { id: 'A firm putt bends least. A soft one gets a ride.' },
  ),
  piece(
    ['ferry'],
    /*i18n*/ { id: 'Catch the ferry across.' },
    /*i18n*/ { id: 'Stop on its deck, and putt off at the far side.' },
  ),
  piece(
    ['lift'],
    /*i18n*/ { id: 'Going up? Take the lift.' },
    /*i18n*/ { id: 'Its sand stops your ball. Putt off at the top.' },
  ),
  piece(
    ['drawbridge'],
    /*i18n*/ { id: 'Cross while the bridge is down.' },
    /*i18n*/ { id: 'Wired? Find its switch. If not, time your putt.' },
  ),
  piece(
    ['plate'],
    /*i18n*/ { id: 'That plate works something.' },
    /*i18n*/ { id: 'Roll over it. Some stay on only for a while.' },
  ),
  piece(
    ['lever'],
    /*i18n*/ { id: 'Roll past the lever to throw it.' },
    /*i18n*/ { id: 'Pass it again and it flips back.' },
  ),
  piece(
    ['key'],
    /*i18n*/ { id: 'No key, no way through.' },
    /*i18n*/ { id: 'Roll over it to open the door of its colour.' },
  ),
  piece(
    ['flap'],
    /*i18n*/ { id: 'That flap opens one way only.' },
    /*i18n*/ { id: 'Once you are through, it makes a handy wall.' },
  ),
  piece(
    ['portal'],
    /*i18n*/ { id: 'In at one portal, out at its twin.' },
    /*i18n*/ { id: 'Your ball keeps its speed.' },
  ),
  piece(
    ['pipe'],
    /*i18n*/ { id: 'That drain is a pipe.' },
    /*i18n*/ { id: 'Drop in gently, and see where you come out.' },
  ),
  piece(
    ['cannon'],
    /*i18n*/ { id: 'Fancy a flight? Load the cannon.' },
    /*i18n*/ { id: 'Just roll up to it. It does the rest.' },
  ),
  piece(
    ['catapult'],
    /*i18n*/ { id: 'Roll into the catapult.' },
    /*i18n*/ { id: 'It throws to the same spot every time.' },
  ),
  piece(
    ['warp'],
    /*i18n*/ { id: 'In at one warp, out at its twin.' },
    /*i18n*/ { id: 'Your ball keeps its speed and its line.' },
  ),
  piece(
    ['tube'],
    /*i18n*/ { id: 'That tube is a way through.' },
    /*i18n*/ { id: 'The faster you go in, the faster you come out.' },
  ),
  piece(
    ['current'],
    /*i18n*/ { id: 'The stream carries your ball along.' },
    /*i18n*/ { id: 'It costs no stroke. Ride it, or cross it firmly.' },
  ),
  piece(
    ['basket'],
    /*i18n*/ { id: 'No cup here. Land in the basket.' },
    /*i18n*/ { id: 'Line up first. Then it is all about pace.' },
  ),
  piece(
    ['bumper'],
    /*i18n*/ { id: 'Bumpers kick back hard.' },
    /*i18n*/ { id: 'Steer clear, or borrow their speed.' },
  ),
  piece(
    ['booster'],
    /*i18n*/ { id: 'Boosters fling you along their arrows.' },
    /*i18n*/ { id: 'A gentle putt is all it takes.' },
  ),
  piece(
    ['conveyor'],
    /*i18n*/ { id: 'The belt drags your ball along.' },
    /*i18n*/ { id: 'The slower you cross, the further it takes you.' },
  ),
  piece(
    ['fan'],
    /*i18n*/ { id: 'Feel that breeze?' },
    /*i18n*/ { id: 'Aim into the wind, or hit through it.' },
  ),
  piece(
    ['magnet'],
    /*i18n*/ { id: 'Magnets bend a putt.' },
    /*i18n*/ { id: 'The slower the ball, the sharper the bend.' },
  ),
  piece(
    ['jump-pad'],
    /*i18n*/ { id: 'That pad throws your ball in the air.' },
    /*i18n*/ { id: 'It gives the height. You give the distance.' },
  ),
  piece(
    ['jump'],
    /*i18n*/ { id: 'A jump! Do not be shy.' },
    /*i18n*/ { id: 'Too soft, and the gap costs a stroke.' },
  ),
  piece(
    ['loop'],
    /*i18n*/ { id: 'A loop needs real pace.' },
    /*i18n*/ { id: 'Go straight, and into the red.' },
  ),
  piece(
    ['spiral', 'banked-turn'],
    /*i18n*/ { id: 'Let the bend do the steering.' },
    /*i18n*/ { id: 'Hit it firmly, and the ball rides the wall.' },
  ),
  piece(
    ['funnel', 'bowl'],
    /*i18n*/ { id: 'Hollows gather a slow ball.' },
    /*i18n*/ { id: 'Just reach the rim, and let it curl in.' },
  ),
  piece(
    ['volcano'],
    /*i18n*/ { id: 'The cup is in the crater.' },
    /*i18n*/ { id: 'Dead straight, and only just enough to reach the top.' },
  ),
  piece(
    ['side-slope'],
    /*i18n*/ { id: 'This green leans.' },
    /*i18n*/ { id: 'Aim up the slope, and let it break.' },
  ),
  tip(
    'break',
    { sculpted: true },
    /*i18n*/ { id: 'Putts break here. The fall lines button shows which way.' },
  ),
  piece(
    ['water', 'bridge'],
    /*i18n*/ { id: 'A lost ball costs a stroke.' },
    /*i18n*/ { id: 'You play again from where you hit it.' },
  ),
  piece(
    ['ice'],
    /*i18n*/ { id: 'Ice! The ball slides for ever.' },
    /*i18n*/ { id: 'Use half the power that you would like to.' },
  ),
  piece(
    ['sand', 'rough'],
    /*i18n*/ { id: 'Sand and rough grab the ball.' },
    /*i18n*/ { id: 'Go round, or hit much harder.' },
  ),
  piece(
    ['ramp', 'long-ramp', 'steep-ramp', 'steps'],
    /*i18n*/ { id: 'A climb takes more power.' },
    /*i18n*/ { id: 'Fall short, and the ball rolls back.' },
  ),
];
