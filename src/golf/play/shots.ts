import type { Speech } from '#golf/caddie/caddie.ts';
import type { Shot } from '#golf/view/camera/golf-camera.ts';
import { lerp } from '#sim/core/scalar.ts';
import { distance, vec3 } from '#sim/core/vec3.ts';
import type { Play } from './play.ts';
import { nearestCup } from './round/pace.ts';
import { SCENE_TICKS } from './scene.ts';

function cuedShot({ line, subject }: Speech, { session, ball }: Play): Shot | undefined {
  if (line.cue === 'overhead') return { type: 'overhead' };
  if (line.cue === 'cup')
    return { type: 'admire', at: nearestCup(session.round.hole, ball.position), distance: 1.8 };
  if (line.cue !== 'subject' || !subject) return undefined;
  const { min, max } = subject.bounds;
  const at = vec3(lerp(min.x, max.x, 0.5), subject.position.y + 0.15, lerp(min.z, max.z, 0.5));
  return { type: 'admire', at, distance: 1 + distance(min, max) };
}

/** What the camera should be doing. */
export function chooseShot(play: Play, overhead: boolean, speech: Speech | undefined): Shot {
  const { scene, ball, session } = play;
  if (scene.type === 'flyover')
    return { type: 'flyover', share: (play.sceneTicks + play.alpha) / SCENE_TICKS.flyover };
  if (scene.type === 'rerun' && scene.purpose === 'replay') return { type: 'replay' };
  if (scene.type !== 'play' && scene.type !== 'rerun' && ball.status === 'holed') {
    return { type: 'admire', at: nearestCup(session.round.hole, ball.position), distance: 1.9 };
  }
  return (speech && cuedShot(speech, play)) ?? { type: overhead ? 'overhead' : 'follow' };
}
