/** They differ only in looks: all fly, and are hit, alike. The first is the one that a player starts with. */
export const PLANE_MODELS = {
  sparrow: { label: 'Sparrow' },
  bumble: { label: 'Bumble' },
  puffin: { label: 'Puffin' },
  swift: { label: 'Swift' },
  heron: { label: 'Heron' },
} as const;

export interface Paint {
  readonly label: string;
  readonly body: number;
  readonly wing: number;
  readonly trim: number;
}

export const PAINTS = {
  coral: { label: 'Coral', body: 0xf5402c, wing: 0xfff4dc, trim: 0xffc020 },
  sky: { label: 'Sky', body: 0x1f86f0, wing: 0xfff4dc, trim: 0xff8a2a },
  sunshine: { label: 'Sunshine', body: 0xffc020, wing: 0xffe27a, trim: 0xe0382e },
  mint: { label: 'Mint', body: 0x1fc79a, wing: 0xfff4dc, trim: 0xff5d8f },
  plum: { label: 'Plum', body: 0x8b45d8, wing: 0xffd3ec, trim: 0x4fe0d0 },
  tiger: { label: 'Tiger', body: 0xff7a14, wing: 0x2c2a38, trim: 0xfff4dc },
  midnight: { label: 'Midnight', body: 0x27346e, wing: 0xbfe9ff, trim: 0x5dffc8 },
  gold: { label: 'Gold', body: 0xe8a81c, wing: 0xfff9ec, trim: 0x23395b },
} as const satisfies Record<string, Paint>;

export type PlaneModelId = keyof typeof PLANE_MODELS;
export type PaintId = keyof typeof PAINTS;

export interface Outfit {
  readonly model: PlaneModelId;
  readonly paint: PaintId;
}

export const FIRST_OUTFIT: Outfit = { model: 'sparrow', paint: 'coral' };
