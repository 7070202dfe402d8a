// Free-form holes that between them have every kind of shape.
function oval(x, z, across, along) {
  const points = [0, 1, 2, 3, 4, 5].map((i) => [Math.cos((i * Math.PI) / 3), Math.sin((i * Math.PI) / 3)]);
  return { outline: points.map(([east, south]) => [x + across * east, z + along * south]), smooth: true };
}

export const KIDNEY = {
  name: 'Kidney',
  par: 3,
  tiles: [
    { at: [0, 0, 1], tile: 'tee' },
    { at: [0, 0, 0], tile: 'floor' },
  ],
  greens: [
    {
      outline: [
        [-0.45, -0.4],
        [0.45, -0.4],
        [1.3, -1.5],
        [1.2, -3],
        [2.6, -4.2],
        [2.4, -6],
        [0.2, -6.5],
        [-1.7, -5],
        [-1.6, -2],
      ],
      smooth: true,
      corners: [0, 1],
      hills: [
        { at: [-0.8, -3.2], radius: 1.3, height: 0.09 },
        { at: [1.2, -4.9], radius: 1.4, height: -0.05 },
      ],
      islands: [oval(-0.4, -5.2, 0.35, 0.3)],
      open: [4],
    },
  ],
  patches: [
    { ...oval(0.75, -2.4, 0.45, 0.6), surface: 'sand' },
    { ...oval(-1.1, -1.7, 0.5, 0.45), surface: 'rough' },
    { ...oval(0.55, -3.9, 0.3, 0.25), surface: 'ice' },
  ],
  walls: [
    {
      points: [
        [-1.2, -4.3],
        [-0.6, -4.1],
        [0, -4.4],
      ],
      smooth: true,
    },
  ],
  pieces: [
    { tile: 'cup', position: [1.5, -5.4] },
    { tile: 'booster', position: [-0.5, -2.7], heading: 25 },
    { tile: 'post', position: [-1.2, -3.5], radius: 0.06 },
    { tile: 'bumper', position: [1.7, -4.5] },
  ],
};

/** A lane that climbs, banks, passes over itself and ends in a tunnel. */
export const FLYOVER = {
  name: 'Flyover',
  par: 4,
  tiles: [],
  greens: [
    { ...oval(-4.4, -2, 1.3, 1.2), y: 0.75, terraces: [{ ...oval(-4.9, -2.3, 0.4, 0.4), height: 0.06 }] },
  ],
  lanes: [
    {
      points: [
        [0, 0, 0.5],
        [0, 0, -1.5],
        [0, 0, -3.2],
        [1.4, 0.15, -4.8],
        [3, 0.4, -3.6],
        [2, 0.65, -2.1],
        [0, 0.75, -2],
        [-1.3, 0.75, -2],
        [-2.9, 0.75, -2],
        [-3.6, 0.75, -2],
      ],
      bank: [0, 0, 0, 14, 14, 6, 0, 0, 0, 0],
      tunnels: [[7, 8]],
    },
  ],
  patches: [{ ...oval(-4, -1.3, 0.4, 0.25), surface: 'water' }],
  pieces: [
    { tile: 'tee', position: [0, 0] },
    { tile: 'cup', position: [-4.9, -2.3] },
  ],
};

/** One of each kind that the grid lacks, on a green that slopes. */
export const WORKSHOP = {
  name: 'Workshop',
  par: 3,
  tiles: [],
  greens: [
    {
      outline: [
        [-3, 0.8],
        [3, 0.8],
        [3, -4],
        [-3, -4],
      ],
      slope: [0.02, 0],
      hills: [{ at: [-1, -1.5], radius: 1.5, height: 0.06 }],
    },
  ],
  pieces: [
    { tile: 'tee', position: [0, 0.3] },
    { tile: 'tee-area', position: [0, 0.3], width: 0.9, depth: 0.6 },
    { tile: 'basket', position: [2.3, -3.3] },
    { tile: 'warp', position: [-1.1, 0.2], pair: 1 },
    { tile: 'warp', position: [1, -3.5], pair: 1 },
    { tile: 'plate', position: [-2.2, 0.2], channel: 1 },
    {
      tile: 'dominoes',
      position: [-2.6, -0.5],
      path: [
        [-2.2, 0, -1.3],
        [-2.5, 0, -2.2],
      ],
      channel: 1,
    },
    { tile: 'tripwire', position: [-2.55, -2.35], channel: 2 },
    {
      tile: 'rolling-stone',
      position: [-2.4, -3.4],
      path: [
        [-1.2, 0, -3],
        [0, 0, -3.5],
      ],
      run: 'once',
      channel: 2,
    },
    { tile: 'catapult', position: [1.1, 0.1], heading: 20, range: 3.6 },
    { tile: 'portcullis', position: [0.2, -2.3], heading: 15 },
    {
      tile: 'current',
      position: [-1.5, -2.3],
      path: [
        [-1.2, 0, -1.2],
        [0.4, 0, -0.9],
      ],
    },
    {
      tile: 'path-mover',
      position: [1, -1.3],
      path: [
        [1.7, 0, -1.8],
        [1.2, 0, -2.6],
      ],
    },
    {
      tile: 'tube',
      position: [2.4, 0.3],
      path: [
        [2.4, 0.05, -0.2],
        [3.6, 0.45, -1.2],
        [2.5, 0.06, -2.1],
        [2.2, 0.05, -2.3],
      ],
    },
  ],
};
