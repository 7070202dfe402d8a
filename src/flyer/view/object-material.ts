// The material of planes and of every lit `InstancedModel`. Each has its own uniforms, but all share one program.
import { attribute, Fn, mix, positionGeometry, renderGroup, uniform, vec3 } from 'three/tsl';
import { Color, Vector4 } from 'three/webgpu';
import { readChannels } from '#shaders/channels.ts';
import { enamel } from '#shaders/flyer/enamel.ts';
import { flappedPosition } from '#shaders/flyer/flap.ts';
import { hingedVertex } from '#shaders/flyer/hinges.ts';
import { readInstance } from '#shaders/instance.ts';
import type { LitMaterial } from '#shaders/lit-material.ts';
import { filledMaterial } from '#shaders/surface.ts';
import type { FinishNodes, FloatNode, Vec3Node } from '#shaders/types.ts';
import { OBJECT_CHANNELS } from './channels.ts';

interface Reading {
  readonly value: number;
}

/** The material follows these as they change. What is left out is zero. */
interface ObjectInputs {
  readonly bounce?: Color;
  readonly veil?: Color;
  readonly night?: Reading;
  readonly seconds?: Reading;
  /** As `hingedVertex` takes them. */
  readonly controls?: Vector4;
  /** Added to every part's glow. */
  readonly shine?: Reading;
}

function following(reading: Reading = { value: 0 }): FloatNode {
  return uniform(0)
    .setGroup(renderGroup)
    .onRenderUpdate(() => reading.value);
}

function colourUniform(colour = new Color(0)): Vec3Node {
  return uniform(colour).setGroup(renderGroup) as unknown as Vec3Node;
}

export function objectMaterial(finish: FinishNodes, inputs: ObjectInputs): LitMaterial {
  // three.js declares uniforms in the order in which they were made, so older ones would make another program.
  const [night, seconds, shine] = [
    following(inputs.night),
    following(inputs.seconds),
    following(inputs.shine),
  ];
  const fill = { bounce: colourUniform(inputs.bounce), veil: colourUniform(inputs.veil) };
  const controls = uniform(inputs.controls ?? new Vector4()).setGroup(renderGroup);
  const { glow, nightGlow, tint, flap, control, hinge, gloss } = readChannels(OBJECT_CHANNELS);
  const copy = readInstance();
  const tinted = attribute<'vec3'>('color')
    .mul(mix(vec3(1), copy.tint, tint))
    .toVarying();
  const glowing = glow.add(nightGlow.mul(night)).add(copy.glow).add(shine).toVarying();
  const material = filledMaterial({ ...enamel(tinted, positionGeometry, glowing), gloss }, finish, fill);
  material.positionNode = Fn(() => {
    const { position, normal } = hingedVertex(control, hinge, controls);
    return copy.place(flappedPosition(flap, seconds, copy.phase, position), normal);
  })();
  return material;
}
