import type { Answer, Condition, Talk } from './talk.ts';

const DONE: Answer = { text: 'Got it' };

function lesson(id: string, when: Condition, how: string): Talk {
  return {
    id,
    when: { ...when, unless: 'old-hand' },
    lines: {
      start: {
        text: how,
        answers: [
          { text: 'Where to?', to: 'cup' },
          { text: 'I know golf', sets: 'old-hand' },
        ],
      },
      cup: {
        text: 'In here, in as few strokes as you can.',
        cue: 'cup',
        answers: [{ text: 'Next', to: 'map' }],
      },
      map: { text: 'Lost? The map button shows the whole hole.', cue: 'overhead', answers: [DONE] },
    },
  };
}

function tip(id: string, when: Condition, text: string): Talk {
  return { id, when, lines: { start: { text, answers: [DONE] } } };
}

function piece(near: NonNullable<Condition['near']>, what: string, how: string): Talk {
  return {
    id: near[0]!,
    when: { near },
    lines: {
      start: { text: what, answers: [{ text: 'Show me', to: 'look' }, DONE] },
      look: { text: how, cue: 'subject', answers: [DONE] },
    },
  };
}

/** At a turn the caddie gives the first talk that fits and has not been heard. */
export const SCRIPT: readonly Talk[] = [
  lesson(
    'tap-meter',
    { touch: true, style: 'meter' },
    'Swipe to aim. Tap Putt, and again at the right power.',
  ),
  lesson('meter', { touch: false, style: 'meter' }, 'Aim, press {putt}, and press again at the right power.'),
  lesson('swing', { style: 'swing' }, 'Stop the arrow on your line, then stop the meter.'),
  lesson('pull', { touch: true, style: 'pull' }, 'Pull back from anywhere, and let go. Sideways aims.'),
  lesson(
    'key-pull',
    { touch: false, style: 'pull' },
    'Drag back and let go, or use {morePower}, then {putt}.',
  ),
  tip('dash', { mode: 'dash' }, 'Grab coins, and be quick! Clocks and cups buy you time.'),
  tip('practice', { mode: 'practice' }, 'Nothing counts here. Undo a stroke, or ask me for a hint.'),
  piece(['windmill'], 'A windmill! Slip through between the sails.', 'Go just as a sail crosses the door.'),
  tip(
    'timing',
    {
      after: 'windmill',
      style: 'meter',
      near: ['windmill', 'spinner', 'slider', 'pendulum', 'ferry', 'lift'],
    },
    'Hold your second press. The ball waits until you let go.',
  ),
  piece(
    ['spinner'],
    'Those arms will swat a slow ball.',
    'Follow an arm through, on the side that moves away.',
  ),
  piece(['slider'], 'That block never rests.', 'Aim for the side that it is about to leave.'),
  piece(['pendulum'], 'Mind the hammer.', 'It lingers at the top of its swing.'),
  piece(['turntable'], 'The turntable bends your line.', 'A firm putt bends least. A soft one gets a ride.'),
  piece(['ferry'], 'Catch the ferry across.', 'Stop on its deck, and putt off at the far side.'),
  piece(['lift'], 'Going up? Take the lift.', 'Its sand stops your ball. Putt off at the top.'),
  piece(['drawbridge'], 'Cross while the bridge is down.', 'Wired? Find its switch. If not, time your putt.'),
  piece(['plate'], 'That plate works something.', 'Roll over it. Some stay on only for a while.'),
  piece(['lever'], 'Roll past the lever to throw it.', 'Pass it again and it flips back.'),
  piece(['key'], 'No key, no way through.', 'Roll over it to open the door of its colour.'),
  piece(['flap'], 'That flap opens one way only.', 'Once you are through, it makes a handy wall.'),
  piece(['portal'], 'In at one portal, out at its twin.', 'Your ball keeps its speed.'),
  piece(['pipe'], 'That drain is a pipe.', 'Drop in gently, and see where you come out.'),
  piece(['cannon'], 'Fancy a flight? Load the cannon.', 'Just roll up to it. It does the rest.'),
  piece(['bumper'], 'Bumpers kick back hard.', 'Steer clear, or borrow their speed.'),
  piece(['booster'], 'Boosters fling you along their arrows.', 'A gentle putt is all it takes.'),
  piece(['conveyor'], 'The belt drags your ball along.', 'The slower you cross, the further it takes you.'),
  piece(['fan'], 'Feel that breeze?', 'Aim into the wind, or hit through it.'),
  piece(['magnet'], 'Magnets bend a putt.', 'The slower the ball, the sharper the bend.'),
  piece(['jump-pad'], 'That pad throws your ball in the air.', 'It gives the height. You give the distance.'),
  piece(['jump'], 'A jump! Do not be shy.', 'Too soft, and the gap costs a stroke.'),
  piece(['loop'], 'A loop needs real pace.', 'Go straight, and into the red.'),
  piece(
    ['spiral', 'banked-turn'],
    'Let the bend do the steering.',
    'Hit it firmly, and the ball rides the wall.',
  ),
  piece(['funnel', 'bowl'], 'Hollows gather a slow ball.', 'Just reach the rim, and let it curl in.'),
  piece(['volcano'], 'The cup is in the crater.', 'Dead straight, and only just enough to reach the top.'),
  piece(['side-slope'], 'This green leans.', 'Aim up the slope, and let it break.'),
  piece(['water', 'bridge'], 'A lost ball costs a stroke.', 'You play again from where you hit it.'),
  piece(['ice'], 'Ice! The ball slides for ever.', 'Use half the power that you would like to.'),
  piece(['sand', 'rough'], 'Sand and rough grab the ball.', 'Go round, or hit much harder.'),
  piece(
    ['ramp', 'long-ramp', 'steep-ramp', 'steps'],
    'A climb takes more power.',
    'Fall short, and the ball rolls back.',
  ),
];
