import { VIEWER_BINDINGS } from '#app/replay/bindings.ts';
import { EDITOR_BINDINGS, PIECE_ACTIONS } from '#editor/controls/bindings.ts';
import { MENU_BINDINGS, PAIR_BINDINGS, SOLO_BINDINGS, SORTIE_BINDINGS } from '#flyer/play/bindings.ts';
import { GOLF_BINDINGS } from '#golf/play/bindings.ts';
import type { Bindings } from '#platform/input/actions.ts';
import type { Control } from '#platform/input/input.ts';

export type SchemeId = 'golf' | 'flyer' | 'editor' | 'viewer';

export interface Job {
  readonly label: string;
  readonly controls: readonly Control[];
}

function jobs<Action extends string>(
  bindings: Bindings<Action>,
  labels: Partial<Record<Action, string>>,
  prefix = '',
): Job[] {
  return (Object.keys(labels) as Action[]).map((action) => ({
    label: prefix + labels[action],
    controls: bindings[action],
  }));
}

const FLYING = {
  left: 'Left',
  right: 'Right',
  up: 'Climb',
  down: 'Dive',
  boost: 'Boost',
  rollLeft: 'Roll left',
  rollRight: 'Roll right',
};

const LOOKING = {
  lookUp: 'Look up',
  lookDown: 'Look down',
  lookLeft: 'Look left',
  lookRight: 'Look right',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
};

/** What the settings offer to rebind, game by game. */
export const SCHEMES: Readonly<Record<SchemeId, readonly Job[]>> = {
  golf: jobs(GOLF_BINDINGS, {
    putt: 'Putt',
    cancel: 'Cancel',
    aimLeft: 'Aim left',
    aimRight: 'Aim right',
    stickLeft: 'Aim left by stick',
    stickRight: 'Aim right by stick',
    fine: 'Fine aim',
    morePower: 'Pull: more power',
    lessPower: 'Pull: less power',
    ...LOOKING,
    hurry: 'Fast-forward',
    overhead: 'Overhead view',
    scorecard: 'Scorecard',
    replay: 'Instant replay',
    undo: 'Undo',
    hint: 'Hint',
    restart: 'Restart hole',
    firstAnswer: 'Caddie: first answer',
    secondAnswer: 'Caddie: second answer',
    hush: 'Caddie: skip',
  }),
  flyer: [
    ...jobs(SOLO_BINDINGS, FLYING),
    ...jobs(MENU_BINDINGS, {
      go: 'Take off, retry',
      newCourse: 'New course',
      planes: 'Planes',
      modes: 'Modes',
    }),
    ...jobs(SORTIE_BINDINGS, { fire: 'Fire', boost: 'Boost' }, 'Sortie: '),
    ...jobs(MENU_BINDINGS, { hangar: 'Hangar' }, 'Sortie: '),
    ...PAIR_BINDINGS.flatMap((bindings, player) => jobs(bindings, FLYING, `Player ${player + 1}: `)),
  ],
  editor: jobs(EDITOR_BINDINGS, {
    press: 'Place',
    putDown: 'Put down',
    left: 'Cursor left',
    right: 'Cursor right',
    up: 'Cursor up',
    down: 'Cursor down',
    turn: 'Turn',
    mirror: 'Mirror',
    raise: 'Level up',
    lower: 'Level down',
    remove: 'Delete',
    eraseHere: 'Erase here',
    wire: 'Wire',
    undo: 'Undo',
    play: 'Play',
    playHere: 'Play from here',
    prove: 'Prove',
    previous: 'Previous piece',
    next: 'Next piece',
    palette: 'All pieces',
    select: 'Select',
    erase: 'Erase',
    paint: 'Paint',
    side: 'Rails',
    pick: 'Pick',
    pan: 'Pan',
    overhead: 'Top view',
    fit: 'Fit the hole',
    ...LOOKING,
    ...Object.fromEntries(PIECE_ACTIONS.map((action, place) => [action, `Piece ${place + 1}`])),
  }),
  viewer: jobs(VIEWER_BINDINGS, {
    toggle: 'Play, pause',
    back: 'Skip back',
    forward: 'Skip forward',
    faster: 'Faster',
    slower: 'Slower',
    start: 'To the start',
    camera: 'Free camera',
    slide: 'Hold to move it',
    ...LOOKING,
    leave: 'Close',
  }),
};
