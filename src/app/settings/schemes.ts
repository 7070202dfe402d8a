// The lists of actions that a player can rebind, with their names.
import type { MessageDescriptor } from '@lingui/core';
import { VIEWER_BINDINGS } from '#app/replay/bindings.ts';
import { EDITOR_BINDINGS, PIECE_ACTIONS } from '#editor/controls/bindings.ts';
import { MENU_BINDINGS, PAIR_BINDINGS, SOLO_BINDINGS, SORTIE_BINDINGS } from '#flyer/play/bindings.ts';
import { GOLF_BINDINGS } from '#golf/play/bindings.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Bindings } from '#platform/input/actions.ts';
import type { Control } from '#platform/input/input.ts';

export type ControlSchemeId = 'golf' | 'flyer' | 'editor' | 'viewer';

export interface BindableAction {
  label(): string;
  /** Its default controls. */
  readonly controls: readonly Control[];
}

/** `qualify` says whose action it is, where a scheme has several sets of them. */
function listActions<Action extends string>(
  bindings: Bindings<Action>,
  labels: Partial<Record<Action, MessageDescriptor>>,
  qualify = (label: string): string => label,
): BindableAction[] {
  return (Object.keys(labels) as Action[]).map((action) => ({
    label: () => qualify(i18n._(labels[action]!)),
    controls: bindings[action],
  }));
}

const FLYING = {
  left: /*i18n*/ { id: 'Left', comment: 'A direction to steer in.' },
  right: /*i18n*/ { id: 'Right', comment: 'A direction to steer in.' },
  up: /*i18n*/ { id: 'Climb' },
  down: /*i18n*/ { id: 'Dive' },
  boost: /*i18n*/ { id: 'Boost' },
  rollLeft: /*i18n*/ { id: 'Roll left' },
  rollRight: /*i18n*/ { id: 'Roll right' },
  roll: /*i18n*/ { id: 'Roll with the turn' },
};

const LOOKING = {
  lookUp: /*i18n*/ { id: 'Look up' },
  lookDown: /*i18n*/ { id: 'Look down' },
  lookLeft: /*i18n*/ { id: 'Look left' },
  lookRight: /*i18n*/ { id: 'Look right' },
  zoomIn: /*i18n*/ { id: 'Zoom in' },
  zoomOut: /*i18n*/ { id: 'Zoom out' },
};

const PIECE = /*i18n*/ { id: 'Piece {n, number}' };

const inSortie = (action: string): string => i18n._('Sortie: {action}', { action });

/** What the settings offer to rebind, game by game. */
export const CONTROL_SCHEMES: Readonly<Record<ControlSchemeId, readonly BindableAction[]>> = {
  golf: listActions(GOLF_BINDINGS, {
    putt: /*i18n*/ { id: 'Putt', comment: 'A verb.' },
    cancel: /*i18n*/ { id: 'Cancel' },
    aimLeft: /*i18n*/ { id: 'Aim left' },
    aimRight: /*i18n*/ { id: 'Aim right' },
    stickLeft: /*i18n*/ { id: 'Aim left by stick' },
    stickRight: /*i18n*/ { id: 'Aim right by stick' },
    fine: /*i18n*/ { id: 'Fine aim' },
    morePower: /*i18n*/ { id: 'Pull: more power' },
    lessPower: /*i18n*/ { id: 'Pull: less power' },
    loft: /*i18n*/ { id: 'Change loft' },
    spin: /*i18n*/ { id: 'Change spin' },
    place: /*i18n*/ { id: 'Place the ball' },
    ...LOOKING,
    hurry: /*i18n*/ { id: 'Fast-forward' },
    overhead: /*i18n*/ { id: 'Overhead view' },
    fallLines: /*i18n*/ { id: 'Fall lines', comment: 'Marks that show which way the green slopes.' },
    scorecard: /*i18n*/ { id: 'Scorecard' },
    replay: /*i18n*/ { id: 'Instant replay' },
    undo: /*i18n*/ { id: 'Undo' },
    hint: /*i18n*/ { id: 'Hint' },
    restart: /*i18n*/ { id: 'Restart hole' },
    pickUp: /*i18n*/ { id: 'Pick up', comment: 'Give up this hole.' },
    firstAnswer: /*i18n*/ { id: 'Caddie: first answer' },
    secondAnswer: /*i18n*/ { id: 'Caddie: second answer' },
    hush: /*i18n*/ { id: 'Caddie: skip' },
  }),
  flyer: [
    ...listActions(SOLO_BINDINGS, FLYING),
    ...listActions(MENU_BINDINGS, {
      go: /*i18n*/ { id: 'Take off, retry' },
      newCourse: /*i18n*/ { id: 'New course', comment: 'Another route to fly.' },
      planes: /*i18n*/ { id: 'Planes' },
      modes: /*i18n*/ { id: 'Modes' },
    }),
    ...listActions(
      SORTIE_BINDINGS,
      { fire: /*i18n*/ { id: 'Fire' }, boost: /*i18n*/ { id: 'Boost' } },
      inSortie,
    ),
    ...listActions(MENU_BINDINGS, { hangar: /*i18n*/ { id: 'Hangar' } }, inSortie),
    ...PAIR_BINDINGS.flatMap((bindings, player) =>
      listActions(bindings, FLYING, (action) =>
        i18n._('Player {n, number}: {action}', { n: player + 1, action }),
      ),
    ),
  ],
  editor: listActions(EDITOR_BINDINGS, {
    press: /*i18n*/ { id: 'Place', comment: 'A verb.' },
    putDown: /*i18n*/ { id: 'Put down' },
    left: /*i18n*/ { id: 'Cursor left' },
    right: /*i18n*/ { id: 'Cursor right' },
    up: /*i18n*/ { id: 'Cursor up' },
    down: /*i18n*/ { id: 'Cursor down' },
    turn: /*i18n*/ { id: 'Turn', comment: 'A verb.' },
    mirror: /*i18n*/ { id: 'Mirror', comment: 'A verb.' },
    raise: /*i18n*/ { id: 'editor.levelUp', message: 'Level up' },
    lower: /*i18n*/ { id: 'editor.levelDown', message: 'Level down' },
    remove: /*i18n*/ { id: 'Delete' },
    eraseHere: /*i18n*/ { id: 'Erase here' },
    wire: /*i18n*/ { id: 'Wire', comment: 'A verb.' },
    undo: /*i18n*/ { id: 'Undo' },
    play: /*i18n*/ { id: 'Play', comment: 'A verb: start a game.' },
    playHere: /*i18n*/ { id: 'Play from here' },
    prove: /*i18n*/ { id: 'Prove', comment: 'A verb.' },
    previous: /*i18n*/ { id: 'Previous piece' },
    next: /*i18n*/ { id: 'Next piece' },
    palette: /*i18n*/ { id: 'All pieces' },
    select: /*i18n*/ { id: 'Select', comment: 'A verb.' },
    erase: /*i18n*/ { id: 'Erase', comment: 'A verb.' },
    paint: /*i18n*/ { id: 'editor.paint', message: 'Paint' },
    draw: /*i18n*/ { id: 'editor.draw', message: 'Draw' },
    sculpt: /*i18n*/ { id: 'Sculpt' },
    snap: /*i18n*/ { id: 'Snap' },
    side: /*i18n*/ { id: 'Rails' },
    pick: /*i18n*/ { id: 'Pick', comment: 'A verb.' },
    pan: /*i18n*/ { id: 'Pan', comment: 'A verb.' },
    overhead: /*i18n*/ { id: 'Top view' },
    fit: /*i18n*/ { id: 'Fit the hole' },
    ...LOOKING,
    ...Object.fromEntries(
      PIECE_ACTIONS.map((action, place) => [action, { ...PIECE, values: { n: place + 1 } }]),
    ),
  }),
  viewer: listActions(VIEWER_BINDINGS, {
    toggle: /*i18n*/ { id: 'Play, pause' },
    back: /*i18n*/ { id: 'Skip back' },
    forward: /*i18n*/ { id: 'Skip forward' },
    faster: /*i18n*/ { id: 'Faster' },
    slower: /*i18n*/ { id: 'Slower' },
    start: /*i18n*/ { id: 'To the start' },
    camera: /*i18n*/ { id: 'Free camera' },
    slide: /*i18n*/ { id: 'Hold to move it' },
    ...LOOKING,
    leave: /*i18n*/ { id: 'Close' },
  }),
};
