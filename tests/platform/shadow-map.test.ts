import { BoxGeometry, Mesh, Scene, Vector3, WebGLCoordinateSystem } from 'three/webgpu';
import { expect, test } from 'vitest';
import { ShadowMap } from '#platform/render/shadow-map.ts';
import { Sun } from '#platform/render/sun.ts';

/** A still tree and a moving ball. `frame` gives the names of what was drawn, once the tree's shadow has been kept. */
function settled() {
  const [tree, ball] = ['tree', 'ball'].map((name) =>
    Object.assign(new Mesh(new BoxGeometry()), { name, castShadow: true }),
  );
  tree.userData.stillShadow = true;
  const [scene, sun, middle] = [new Scene().add(tree, ball), new Sun(), new Vector3()];
  let drawn = [];
  let drawObject = () => {};
  const renderer = {
    coordinateSystem: WebGLCoordinateSystem,
    hasCompatibility: () => true,
    setRenderTarget() {},
    setRenderObjectFunction: (draw) => (drawObject = draw),
    render: () => scene.traverseVisible((object) => drawObject(object)),
    renderObject: ({ name }) => drawn.push(name),
    copyTextureToTexture: () => drawn.push('copy'),
  };
  const shadows = new ShadowMap(renderer, sun);
  const frame = () => {
    drawn = [];
    sun.cover(middle, 10);
    scene.updateMatrixWorld();
    shadows.render(scene);
    return drawn;
  };
  frame();
  frame();
  return { scene, sun, middle, tree, ball, frame };
}

test('a still shadow is kept while the ball moves and the view drifts a little', () => {
  const { ball, middle, frame } = settled();
  ball.position.x = 3;
  middle.x = 0.3;
  expect(frame()).toEqual(['copy', 'ball']);
});

test.each([
  ['it moves', ({ tree }) => tree.position.setX(1)],
  ['its vertices change', ({ tree }) => (tree.geometry.attributes.position.needsUpdate = true)],
  ['its triangles change', ({ tree }) => (tree.geometry.index.needsUpdate = true)],
  ['it gets another geometry', ({ tree }) => (tree.geometry = new BoxGeometry())],
  ['less of it is drawn', ({ tree }) => tree.geometry.setDrawRange(0, 6)],
  ['the sun turns', ({ sun }) => sun.direction.set(0.1, 1, 0).normalize()],
  ['the view moves on', ({ middle }) => middle.setX(2)],
])('a still shadow is drawn again when %s, and then kept again', (_, change) => {
  const stage = settled();
  change(stage);
  expect([stage.frame(), stage.frame(), stage.frame()]).toEqual([
    ['tree', 'ball'],
    ['tree', 'copy', 'ball'],
    ['copy', 'ball'],
  ]);
});

test('a hidden caster leaves no shadow behind', () => {
  const { tree, frame } = settled();
  tree.visible = false;
  expect([frame(), frame()]).toEqual([['ball'], ['ball']]);
});

test('with nothing that moves, the map is drawn once and left, and no moving shadow stays in it', () => {
  const { ball, frame } = settled();
  ball.visible = false;
  expect([frame(), frame()]).toEqual([['tree'], []]);
  ball.visible = true;
  expect([frame(), frame()]).toEqual([
    ['tree', 'copy', 'ball'],
    ['copy', 'ball'],
  ]);
});
