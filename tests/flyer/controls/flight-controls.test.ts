import { describe, expect, test } from 'vitest';
import { screenButton } from '#flyer/play/bindings.ts';
import { Rig } from '../rig.ts';

function flying(options) {
  return new Rig(options).takeOff().wait(100);
}

function sticks(rig) {
  return rig.wait(50).sim.planes.map(({ stick }) => [stick.x, stick.y]);
}

describe('keys', () => {
  test.each([
    ['ArrowLeft', 'KeyA', [-1, 0]],
    ['ArrowRight', 'KeyD', [1, 0]],
    ['ArrowUp', 'KeyW', [0, 1]],
    ['ArrowDown', 'KeyS', [0, -1]],
  ])('%s and %s steer alike', (arrow, letter, stick) => {
    for (const key of [arrow, letter]) expect(sticks(flying().press(key, 500))).toEqual([stick]);
  });

  test('letting go of one of two keys for the same way keeps the other', () => {
    expect(sticks(flying().press('KeyA', 900).press('ArrowLeft', 50).wait(200))).toEqual([[-1, 0]]);
  });

  test('a 100 ms tap inside one slow frame moves the plane 0.6 m', () => {
    const rig = flying({ fps: 4 }).press('ArrowRight', 100, 70).wait(1000);
    expect(rig.plane.pose.offset).toBeCloseTo(0.6, 1);
  });

  test('pitch can be inverted', () => {
    expect(sticks(flying({ preferences: { invertPitch: true } }).press('ArrowUp', 500))).toEqual([[0, -1]]);
  });

  test('the Space that takes off does not boost, and the next does', () => {
    const rig = new Rig().press('Space', 500).wait(400);
    expect([rig.phase, rig.plane.boosting]).toEqual(['flying', false]);
    expect(rig.wait(200).press('Space', 500).wait(50).plane.boosting).toBe(true);
  });

  test('a held roll key rolls once', () => {
    const rig = flying({ mode: 'calm' }).press('KeyQ', 4000).wait(4000);
    expect(rig.plane.tally.rolls).toBe(1);
    expect(rig.plane.pose.offset).toBeCloseTo(-6, 0);
  });

  test('nothing stays held after the input is cleared, as by a pause', () => {
    const rig = flying().press('ArrowLeft', 9000).press('ShiftLeft', 9000).wait(100);
    rig.input.held.clear();
    expect(rig.wait(50).plane.stick).toEqual({ x: 0, y: 0, boost: false });
  });

  test('two players have their own keys', () => {
    const rig = flying({ mode: 'versus' }).press('KeyA', 500).press('ArrowUp', 500).press('ShiftRight', 500);
    expect(sticks(rig)).toEqual([
      [-1, 0],
      [0, 1],
    ]);
    expect(rig.sim.planes.map(({ boosting }) => boosting)).toEqual([false, true]);
  });
});

describe('touch', () => {
  test('the stick is centred where the thumb lands, is gentle near there, and trails the thumb', () => {
    const rig = flying();
    const thumb = rig.touch(900, 200);
    thumb.x += 3;
    expect(sticks(rig)).toEqual([[0, 0]]);
    thumb.x = 928;
    expect(sticks(rig)).toEqual([[0.32, 0]]);
    Object.assign(thumb, { x: 1100, y: 100 });
    expect(sticks(rig)).toEqual([[1, 1]]);
    thumb.x -= 56;
    expect(sticks(rig)).toEqual([[0, 1]]);
    thumb.lifted = true;
    expect(sticks(rig)).toEqual([[0, 0]]);
  });

  test('the roll button goes the way of the last turn', () => {
    const rig = flying();
    rig.touch(300, 300).x -= 40;
    expect(rig.press(screenButton('roll', 0)).wait(100).plane.roll.direction).toBe(-1);
  });

  test.each([
    [{ x: 1280, y: 720 }, [1000, 100]],
    [{ x: 390, y: 844 }, [100, 700]],
  ])('on a split screen of %o a thumb steers the half that it lands in', (size, place) => {
    const rig = flying({ mode: 'versus' });
    Object.assign(rig.size, size);
    rig.touch(...place).x += 60;
    expect(sticks(rig)).toEqual([
      [0, 0],
      [1, 0],
    ]);
  });
});

describe('mouse', () => {
  test('by default it steers only while dragged', () => {
    const rig = flying();
    rig.moveMouse(700, 380);
    expect(sticks(rig.frame().press('Mouse0', 500))).toEqual([[0, 0]]);
    rig.moveMouse(600, 380);
    expect(sticks(rig)).toEqual([[-1, 0]]);
  });

  test('on a split screen a drag steers the plane of the half where it began', () => {
    const rig = flying({ mode: 'versus' });
    rig.moveMouse(660, 380);
    sticks(rig.frame().press('Mouse0', 500));
    rig.moveMouse(560, 380);
    expect(sticks(rig)).toEqual([
      [0, 0],
      [-1, 0],
    ]);
  });

  test('mouse steering takes hold near the middle, boosts on a click, and gives way to keys', () => {
    const rig = flying({ preferences: { mouseSteering: true } });
    rig.moveMouse(640, 680);
    expect(sticks(rig)).toEqual([[0, 0]]);
    rig.moveMouse(640, 360);
    rig.frame().moveMouse(1000, 360);
    expect(sticks(rig.press('Mouse0', 100))).toEqual([[1, 0]]);
    expect(rig.plane.boosting).toBe(true);
    expect(sticks(rig.press('ArrowUp', 500))).toEqual([[0, 1]]);
  });
});

test("a gamepad's stick steers by how far it leans", () => {
  const rig = flying();
  rig.input.strengths.set('PadStickLeft', 0.4);
  expect(sticks(rig.press('PadStickLeft', 500))).toEqual([[-0.4, 0]]);
});
