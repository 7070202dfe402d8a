import { Mesh, MeshStandardNodeMaterial, Vector3 } from 'three/webgpu';
import { disposeTree } from '../../platform/render/dispose.ts';
import { Model } from '../../platform/render/model.ts';
import type { Screen, Services } from '../../platform/screen.ts';
import { TitleMenu } from './menu.tsx';

export async function openTitle(services: Services): Promise<Screen> {
  const { stage } = services;
  const model = new Model().box([8, 1, 8], 0.2, { at: [0, -0.5, 0], colour: 0x58b04a });
  model.box([1, 1, 1], 0.1, { at: [0, 0.5, 0], colour: 0xff6b57 });
  model.box([0.6, 2, 0.6], 0.1, { at: [1.2, 1, -1], colour: 0xfff4dc });
  const mesh = new Mesh(model.build(), new MeshStandardNodeMaterial({ vertexColors: true, roughness: 0.5 }));
  mesh.castShadow = mesh.receiveShadow = true;
  stage.scene.add(mesh);
  const query = new URLSearchParams(location.search);
  Object.assign(stage.atmosphere.weather, {
    hour: Number(query.get('hour') ?? 10.5),
    aurora: 1,
    sunHeading: Number(query.get('sun') ?? 235),
  });
  return {
    name: 'title',
    pausable: false,
    views: Number(query.get('views') ?? 1),
    dialSets: [],
    frame() {
      for (const camera of stage.cameras) {
        camera.position.set(2, 2, 6);
        camera.lookAt(0, 1.6, 0);
      }
      stage.castShadows(new Vector3(), 7);
    },
    overlay: () => <TitleMenu services={services} />,
    status: () => ({}),
    dispose: () => disposeTree(mesh),
  };
}
