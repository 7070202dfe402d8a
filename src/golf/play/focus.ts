// What the presenter looks at during live play.
import type { CaddieSpeech } from '#golf/caddie/caddie.ts';
import { cupShot, type GolfFocus } from '#golf/presenter.ts';
import type { CameraShot } from '#golf/view/camera/golf-camera.ts';
import { lerp } from '#sim/core/scalar.ts';
import { distance, vec3 } from '#sim/core/vec3.ts';
import type { RoundFlow } from './flow.ts';

/** The shot that the caddie's line asks for, if any. */
function cuedShot({ line, subject }: CaddieSpeech, { local, ball }: RoundFlow): CameraShot | undefined {
  if (line.cue === 'overhead') return { type: 'overhead' };
  if (line.cue === 'cup') return cupShot(local.round.hole, ball.position, 1.8);
  if (line.cue !== 'subject' || !subject) return undefined;
  const { min, max } = subject.bounds;
  const at = vec3(lerp(min.x, max.x, 0.5), subject.position.y + 0.15, lerp(min.z, max.z, 0.5));
  return { type: 'admire', at, distance: 1 + distance(min, max) };
}

function chooseShot(flow: RoundFlow, overhead: boolean, speech: CaddieSpeech | undefined): CameraShot {
  const { scene, ball, local } = flow;
  if (scene.type === 'flyover') return { type: 'flyover', share: flow.flyoverShare };
  if (scene.type === 'rerun' && scene.purpose === 'replay') return { type: 'replay' };
  if (scene.type === 'watch' && overhead) return { type: 'overhead' };
  if (scene.type !== 'play' && scene.type !== 'rerun' && ball.status === 'holed')
    return cupShot(local.round.hole, ball.position);
  return (speech && cuedShot(speech, flow)) ?? { type: overhead ? 'overhead' : 'follow' };
}

export function liveFocus(flow: RoundFlow, overhead: boolean, speech?: CaddieSpeech): GolfFocus {
  const { scene, striker, player } = flow;
  return {
    player,
    shot: chooseShot(flow, overhead, speech),
    facing: scene.type === 'rerun' ? scene.rerun.stroke.command.heading / 100 : striker.line,
    aim: striker.stage === 'idle' ? undefined : striker.heading,
    power: striker.charging ? striker.power : undefined,
  };
}
