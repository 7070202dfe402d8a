import type { MoverKind } from '#flyer/view/objects/mover-models.ts';
import type { PropKindName } from '#sim/flyer/index.ts';
import { billboard } from './billboard.ts';
import { tower } from './buildings.ts';
import { arcade, chimney, crane, gatehouse, skybridge, waterTower } from './city.ts';
import { bridge, lighthouse, ship, turbine, windsock } from './coast.ts';
import type { Dressing } from './dressing.ts';
import { arch, cave, crownedRock, needle, rock, slot, trestle } from './rocks.ts';

export type StillKind = Exclude<PropKindName, MoverKind>;

/** A kind that the simulation gains fails to compile until it is here, or among the movers' models. */
export const DRESSINGS: Readonly<Record<StillKind, Dressing>> = {
  tower,
  gatehouse,
  arcade,
  skybridge,
  billboard,
  chimney,
  waterTower,
  crane,
  cliff: crownedRock,
  hoodoo: rock,
  balancedRock: rock,
  arch,
  cave,
  slot,
  needle,
  trestle,
  seaStack: crownedRock,
  lighthouse,
  bridge,
  turbine,
  ship,
  windsock,
};
