import { expect, test } from 'vitest';
import { FLYER_CONTROLS } from '#flyer/play/tunables.ts';
import { Rig } from '../rig.ts';

/** Steers by mouse and by thumb, pauses and crashes, and notes what each did. */
function play(changes) {
  const rig = new Rig({ preferences: { mouseSteering: true } });
  rig.controls.load(changes);
  rig.takeOff().wait(100).moveMouse(640, 360);
  rig.frame().moveMouse(760, 360);
  const mouse = rig.wait(50).plane.stick.x;
  const finger = rig.touch(200, 500);
  rig.frame();
  finger.x += 35;
  const thumb = rig.wait(50).plane.stick.x;
  finger.lifted = true;
  const timeUntil = (phase) => {
    const start = rig.now;
    return Math.round(rig.until(() => rig.phase === phase).now - start);
  };
  rig.phases.countDown();
  const countdown = timeUntil('flying');
  rig.crash();
  return { mouse, thumb, countdown, deaf: timeUntil('over') };
}

const SHAPES = {
  stickReach: ['thumb'],
  mouseReach: ['mouse'],
  deadZone: ['mouse', 'thumb'],
  curve: ['mouse', 'thumb'],
  countdown: ['countdown'],
  deafTime: ['deaf'],
};
const usual = play({});

test.each(Object.entries(FLYER_CONTROLS.table))(
  'the %s tunable changes what it names, and no more',
  (key, { max }) => {
    const turned = play({ [key]: max });
    expect(Object.keys(usual).filter((part) => turned[part] !== usual[part])).toEqual(SHAPES[key]);
  },
);
