import {
  Bandage,
  BatteryCharging,
  Bomb,
  CornerUpRight,
  Fan,
  FastForward,
  type LucideIcon,
  Magnet,
  Popcorn,
  ShieldPlus,
  Snowflake,
  Split,
} from 'lucide-preact';
import type { VNode } from 'preact';
import type { UpgradeName } from '#sim/sortie/loot/upgrades.ts';

const ICONS: Readonly<Record<UpgradeName, LucideIcon>> = {
  power: Bomb,
  rate: FastForward,
  hull: ShieldPlus,
  mending: Bandage,
  energy: BatteryCharging,
  pull: Magnet,
  ricochet: CornerUpRight,
  splash: Popcorn,
  freeze: Snowflake,
  fork: Split,
  wheel: Fan,
};

export function UpgradeIcon({ name, size }: { readonly name: UpgradeName; readonly size: number }): VNode {
  const Icon = ICONS[name];
  return <Icon size={size} />;
}
