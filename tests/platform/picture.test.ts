import { PerspectiveCamera, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { createDaylight, daylightAt, sunDirectionAt } from '#platform/render/daylight.ts';
import { Particles } from '#platform/render/particles.ts';
import { Shake } from '#platform/render/shake.ts';
import { Sun } from '#platform/render/sun.ts';

test('sunlight never jumps as the day turns, even where the moon takes over', () => {
  const lightAt = (hour) =>
    sunDirectionAt(new Vector3(), hour, 200).multiplyScalar(daylightAt(createDaylight(), hour).sunStrength);
  for (let hour = -1; hour < 25; hour += 0.005)
    expect(lightAt(hour).distanceTo(lightAt(hour + 0.005))).toBeLessThan(0.1);
});

test('the sun stands at its compass heading', () => {
  const { x, z } = sunDirectionAt(new Vector3(), 12, 90);
  expect([x > 0, Math.abs(z) < 1e-9]).toEqual([true, true]);
});

test('a fixed point keeps its place within a shadow texel while the map travels', () => {
  const sun = new Sun();
  sun.direction.set(1, 2, 0.5).normalize();
  const places = [0, 0.013, 0.7, 3.21].map((x) => {
    sun.cover(new Vector3(x, 0, -x / 3), 8);
    return (((new Vector3(1, 0, 1).project(sun.camera).x + 1) / 2) * sun.mapSize) % 1;
  });
  for (const place of places) expect(place).toBeCloseTo(places[0], 6);
});

test('particles keep to their pool, and are not drawn once they are gone', () => {
  const particles = new Particles(8);
  particles.emit(
    { count: 20, shape: 'puff', colours: [0], size: [1, 1], seconds: [1, 1], speed: [0, 1] },
    new Vector3(),
  );
  particles.update(0.5);
  expect([particles.mesh.visible, particles.mesh.geometry.instanceCount]).toEqual([true, 8]);
  particles.update(0.6);
  expect(particles.mesh.visible).toBe(false);
});

test('a shake turns the camera but never rolls it', () => {
  const camera = new PerspectiveCamera();
  camera.lookAt(3, -2, 1);
  const before = camera.quaternion.clone();
  const shake = new Shake();
  shake.add(1);
  shake.apply(camera, 0.02);
  expect(camera.quaternion.angleTo(before)).toBeGreaterThan(0.005);
  expect(new Vector3(1, 0, 0).applyQuaternion(camera.quaternion).y).toBeCloseTo(0, 9);
});
