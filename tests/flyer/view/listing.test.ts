import {
  BoxGeometry,
  Mesh,
  MeshBasicNodeMaterial,
  PerspectiveCamera,
  Quaternion,
  Raycaster,
  Vector2,
  Vector3,
} from 'three/webgpu';
import { describe, expect, it } from 'vitest';
import { OBJECT_CHANNELS } from '#flyer/view/channels.ts';
import { MergedCopies } from '#flyer/view/merged-copies.ts';
import { ChunkView } from '#flyer/view/scenery/chunk-view.ts';
import { classicLandscape } from '#flyer/view/scenery/landscape.ts';
import { Lookout } from '#flyer/view/scenery/lookout.ts';
import { viewRangeFor } from '#flyer/view/view-range.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { FlightCourse } from '#sim/flyer/index.ts';

const material = new MeshBasicNodeMaterial();

describe("a chunk's list of triangles", () => {
  const course = new FlightCourse('listed');
  const view = new ChunkView(material, 1);
  view.assign(course.buildChunk(1), classicLandscape(course.seed), 0.5);
  view.buildTo(1);
  view.castShadows(true);
  const [listed] = view.props;
  const whole = new Mesh(view.builder.buffers.liveGeometry, material);
  const camera = new PerspectiveCamera(60, 16 / 9);
  const { sight, finest } = viewRangeFor('low', 1);
  const lookout = () => new Lookout().aim(camera, new Vector3(), sight, finest);

  /** Returns the share of the chunk's triangles that are listed. */
  function listFrom(z, heading = 0) {
    camera.position.set(0, 12, z);
    camera.rotation.set(0, heading, 0);
    listed.list(lookout());
    listed.show(true);
    return listed.visible ? listed.geometry.drawRange.count / whole.geometry.drawRange.count : 0;
  }

  function depths(mesh) {
    const ray = new Raycaster();
    camera.updateMatrixWorld();
    return Array.from({ length: 40 }, (_, index) => {
      ray.setFromCamera(new Vector2((index % 8) / 3.5 - 1, Math.floor(index / 8) / 2 - 1), camera);
      return ray.intersectObject(mesh)[0]?.distance;
    });
  }

  it('shows what the whole chunk would, until the camera has used up its slack', () => {
    expect(listFrom(-60)).toBeLessThan(0.5);
    camera.position.x += 2.9;
    camera.rotation.set(0, 0.095, 0.7);
    expect(listed.staleness(lookout())).toBeLessThan(1);
    const expected = depths(whole);
    expect(expected.filter(Boolean).length).toBeGreaterThan(15);
    expect(depths(listed)).toEqual(expected);
  });

  it.each([
    ['moves', () => camera.translateZ(-4)],
    ['turns', () => camera.rotateY(0.2)],
    ['widens', () => camera.setFocalLength(8)],
  ])('goes stale when the camera %s', (_, change) => {
    listFrom(-60);
    expect(listed.staleness(lookout())).toBeCloseTo(0);
    change();
    expect(listed.staleness(lookout())).toBeGreaterThan(1);
    Object.assign(camera, { fov: 60 }).updateProjectionMatrix();
  });

  it('thins out with distance, and is empty in the fog and behind the camera', () => {
    expect(listFrom(400)).toBeLessThan(listFrom(100) / 2);
    expect(listFrom(400)).toBeGreaterThan(0);
    expect([listFrom(sight + 150), listFrom(200, Math.PI)]).toEqual([0, 0]);
  });
});

it('merged copies are posed one by one, and those that do not fit are dropped', () => {
  const box = new MeshBuilder(OBJECT_CHANNELS).add(new BoxGeometry(4, 2, 2), {}).build();
  const copies = new MergedCopies('boxes', OBJECT_CHANNELS, material, 2 * box.attributes.position.count);
  const rotation = new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), Math.PI / 2);
  for (const [index, x] of [0, 20, 40].entries())
    copies.add(box, { position: new Vector3(x, 0, 0), rotation }, index + 1);
  copies.commit();
  copies.mesh.geometry.computeBoundingSphere();
  const hits = [0, 20, 40].map(
    (x) =>
      new Raycaster(new Vector3(x + 0.1, 0.3, 10), new Vector3(0, 0, -1)).intersectObject(copies.mesh)[0],
  );
  expect(hits.map((hit) => hit && [hit.point.z, hit.normal.z].map(Math.round))).toEqual([
    [2, 1],
    [4, 1],
    undefined,
  ]);
  copies.commit();
  expect(copies.mesh.visible).toBe(false);
});
