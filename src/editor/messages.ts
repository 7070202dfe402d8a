// The names of shapes, and the sentences for a hole's issues and for edits that are refused.

import type { MessageDescriptor } from '@lingui/core';
import { tileName } from '#golf/text/tiles.ts';
import { kitProp } from '#golf/view/scenery/hole-props.ts';
import { explainFault } from '#i18n/file-errors.ts';
import { formatUnit } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Fault } from '#sim/files/faults.ts';
import type { Coin, Tile } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { HoleIssue, HoleProblem } from '#sim/golf/edit/issues.ts';
import type { EditedShape, ShapeKind } from '#sim/golf/edit/shapes/refs.ts';
import type { EditRefusalReason } from '#sim/golf/edit/tiles.ts';
import type { PartnerKind } from '#sim/golf/edit/wires.ts';

type PieceNamer = (kind: TileName) => string;

const NEEDS_PARTNER: Readonly<Record<PartnerKind, (values: { piece: string }) => string>> = {
  plate: (values) =>
    i18n._('This {piece} needs a switch', values, {
      comment: 'Here and below, {piece} and {other} are names of pieces, of any gender and never inflected.',
    }),
  gate: (values) => i18n._('This {piece} needs its gate', values),
  key: (values) => i18n._('This {piece} needs its key', values),
  lock: (values) => i18n._('This {piece} needs its lock', values),
  portal: (values) => i18n._('This {piece} needs its twin', values),
  outlet: (values) => i18n._('This {piece} needs its outlet', values),
  pipe: (values) => i18n._('This {piece} needs its pipe', values),
};

const SHAPE_NAMES: Readonly<Record<ShapeKind, MessageDescriptor>> = {
  greens: /*i18n*/ { id: 'shape.green', message: 'Green', comment: 'A putting green of any outline.' },
  lanes: /*i18n*/ { id: 'shape.lane', message: 'Curved lane' },
  walls: /*i18n*/ { id: 'shape.wall', message: 'Wall' },
  islands: /*i18n*/ { id: 'shape.island', message: 'Island', comment: 'A railed gap in a green.' },
  terraces: /*i18n*/ { id: 'shape.terrace', message: 'Terrace', comment: 'A raised, level part of a green.' },
  patches: /*i18n*/ { id: 'shape.patch', message: 'Patch', comment: 'Of sand, ice or water.' },
  pieces: /*i18n*/ { id: 'Pieces' },
  scenery: /*i18n*/ { id: 'Scenery' },
  coins: /*i18n*/ { id: 'shape.coin', message: 'Coin' },
};

export function shapeKindName(list: ShapeKind): string {
  return i18n._(SHAPE_NAMES[list]);
}

export function coinName(gives: Coin['gives']): string {
  return gives === 'time'
    ? i18n._({ id: 'shape.clock', message: 'Clock', comment: 'A coin that gives time.' })
    : shapeKindName('coins');
}

export function shapeName({ list, value }: EditedShape): string {
  if (list === 'pieces') return tileName(value.tile as TileName);
  if (list === 'coins') return coinName(value.gives);
  const prop = list === 'scenery' && kitProp(value.prop);
  return prop ? i18n._(prop.name) : shapeKindName(list);
}

/** A file's faults count tiles and name cells, which mean nothing to someone who sees the hole. */
function describeFault(fault: Fault, nameOf: PieceNamer): string {
  switch (fault.code) {
    case 'second-tee':
      return i18n._('It has a second tee');
    case 'tee-on-slope':
      return i18n._('The ball would roll off the tee: move it, or flatten the floor there');
    case 'shapes-too-heavy':
      return i18n._('Too much detail to play or draw: remove shapes, hills or pieces');
    case 'hole-too-heavy':
      return i18n._('Too much detail to play or draw in full: remove spirals, bowls or mounds');
    case 'overlap':
      return i18n._('This {piece} and a {other} are in the same place', {
        piece: nameOf(fault.kind as TileName),
        other: nameOf(fault.otherKind as TileName),
      });
    default:
      return explainFault(fault);
  }
}

function namesIn(
  tiles: Readonly<Record<'tile' | 'other', Tile>>,
  nameOf: PieceNamer,
): Record<string, string> {
  return { piece: nameOf(tiles.tile.tile as TileName), other: nameOf(tiles.other.tile as TileName) };
}

export function describeIssue(issue: HoleIssue, nameOf: PieceNamer = tileName): string {
  switch (issue.code) {
    case 'missing':
      return issue.needs === 'tee' ? i18n._('It needs a tee') : i18n._('It needs a cup');
    case 'unwired':
      return NEEDS_PARTNER[issue.needs]({ piece: nameOf(issue.item.tile as TileName) });
    case 'invalid':
      return describeFault(issue.fault, nameOf);
    case 'low-roof':
      return i18n._(
        'No room for a ball between this {piece} and the {other} over it',
        namesIn(issue, nameOf),
      );
    case 'mover-through-floor':
      return i18n._('This {piece} sweeps through the {other} near it', namesIn(issue, nameOf));
    case 'narrow-gap':
      return i18n._('A gap of {width} here is too narrow for a ball', {
        width: formatUnit(100 * issue.metres, 'centimeter', 1),
      });
    case 'low-floor':
      return i18n._('A floor {height} over another leaves no room for a ball', {
        height: formatUnit(100 * issue.metres, 'centimeter'),
      });
    case 'blocked-tee':
      return i18n._('A wall or an obstacle stands on the tee');
    case 'stray':
      return issue.shape.list === 'patches'
        ? i18n._('This patch is not on a floor')
        : i18n._('This island is outside its green');
    case 'unknown-prop':
      return i18n._('There is no scenery called “{name}”, so it is not drawn', { name: issue.prop });
    case 'lane-ends':
      return i18n._('The lane stops short of the cup');
  }
}

export function describeHoleProblem({ hole, issue }: HoleProblem): string {
  return i18n._('Hole {number, number}: {problem}', { number: hole + 1, problem: describeIssue(issue) });
}

export function describeRefusal(
  reason: EditRefusalReason | HoleIssue,
  nameOf: PieceNamer = tileName,
): string {
  switch (reason.code) {
    case 'out-of-bounds':
      return i18n._('That is past the edge of the world');
    case 'under-water':
      return i18n._('A {piece} cannot be under water', { piece: nameOf(reason.kind) });
    case 'blocked':
      return i18n._('The {piece} is in the way', { piece: nameOf(reason.kind) });
    case 'no-headroom':
      return i18n._('There is no room above');
    case 'too-heavy':
      return i18n._('That is more detail than a hole can have');
    case 'too-many-tiles':
      return i18n._('A hole has at most {limit, plural, one {# tile} other {# tiles}}', {
        limit: reason.limit,
      });
    case 'too-many-shapes':
      return i18n._('A hole has at most {limit, number} of these', { limit: reason.limit });
    case 'no-loop':
      return i18n._('Draw all the way round the shape');
    case 'too-short':
      return i18n._('That is too small');
    case 'needs-green':
      return i18n._('That needs a green made with Draw');
    case 'needs-floor':
      return i18n._('That must be on a floor');
    case 'nowhere-level':
      return i18n._('The ball would roll everywhere near: make the floor less steep');
    case 'needs-point':
      return i18n._('The shape needs this point');
    case 'cannot-wire':
      return i18n._('A {piece} does not work with a {other}', {
        piece: nameOf(reason.kind),
        other: nameOf(reason.other),
      });
    case 'no-room-for-partner':
      return i18n._('There is no bare lane for it');
    default:
      return describeIssue(reason, nameOf);
  }
}
