// Named vertex channels: numbers that a model gives each vertex and a shader reads, such as sway or glow.
import { attribute } from 'three/tsl';
import type { FloatNode } from './types.ts';

export const CHANNELS_PER_ATTRIBUTE = 4;

/** The channels of one material, in the order in which they are packed. Models and the shader share the list. */
export type ChannelLayout<Name extends string> = readonly Name[];

/** A channel that is left out is 0. */
export type Channels<Name extends string> = { readonly [Key in Name]?: number };

export type ChannelNodes<Name extends string> = Readonly<Record<Name, FloatNode>>;

/** The name of the attribute that holds the channel at this place in a layout. The last may be shorter than a `vec4`. */
export function channelAttribute(slot: number): string {
  return `channels${Math.floor(slot / CHANNELS_PER_ATTRIBUTE)}`;
}

/** Gives a shader each channel of a layout by its name. */
export function readChannels<Name extends string>(layout: ChannelLayout<Name>): ChannelNodes<Name> {
  const nodes = {} as Record<Name, FloatNode>;
  for (let first = 0; first < layout.length; first += CHANNELS_PER_ATTRIBUTE) {
    const { x, y, z, w } = attribute<'vec4'>(channelAttribute(first));
    for (const [i, name] of layout.slice(first, first + CHANNELS_PER_ATTRIBUTE).entries())
      nodes[name] = [x, y, z, w][i]!;
  }
  return nodes;
}
