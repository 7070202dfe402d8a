import type { Kit } from '#golf/view/scenery/props.ts';
import {
  BANDSTAND,
  CLOCK_TOWER,
  DOVECOTE,
  FOUNTAIN,
  GLASSHOUSE,
  KIOSK,
  OBELISK,
  TOPIARY_SNAIL,
} from './buildings.ts';
import { POPPY } from './colours.ts';
import {
  BALLOON_SELLER,
  BEEHIVE,
  CAFE_TABLE,
  CLIPPED_HEDGE,
  flowerBed,
  PARK_LAMP,
  ROSE_ARCH,
  VISITOR,
  YEW_PYRAMID,
} from './furniture.ts';
import { CAROUSEL, FERRIS_WHEEL, HELTER_SKELTER, PARK_RAILWAY, SWINGS, TETHERED_BALLOON } from './rides.ts';

export const CLASSIC_KIT: Kit<'classic'> = {
  bandstand: { ...BANDSTAND, name: /*i18n*/ { id: 'Bandstand' } },
  kiosk: { ...KIOSK, name: /*i18n*/ { id: 'Kiosk' } },
  glasshouse: { ...GLASSHOUSE, name: /*i18n*/ { id: 'Glasshouse' } },
  'clock-tower': { ...CLOCK_TOWER, name: /*i18n*/ { id: 'Clock tower' } },
  fountain: { ...FOUNTAIN, name: /*i18n*/ { id: 'Fountain' } },
  obelisk: { ...OBELISK, name: /*i18n*/ { id: 'Obelisk' } },
  dovecote: { ...DOVECOTE, name: /*i18n*/ { id: 'Dovecote' } },
  'big-wheel': { ...FERRIS_WHEEL, name: /*i18n*/ { id: 'Big wheel' } },
  carousel: { ...CAROUSEL, name: /*i18n*/ { id: 'Carousel' } },
  'helter-skelter': { ...HELTER_SKELTER, name: /*i18n*/ { id: 'Helter-skelter' } },
  swings: { ...SWINGS, name: /*i18n*/ { id: 'Swings', comment: 'In a playground.' } },
  railway: { ...PARK_RAILWAY, name: /*i18n*/ { id: 'Miniature railway' } },
  balloon: { ...TETHERED_BALLOON, name: /*i18n*/ { id: 'Hot-air balloon' } },
  hedge: { ...CLIPPED_HEDGE, name: /*i18n*/ { id: 'Hedge' } },
  yew: { ...YEW_PYRAMID, name: /*i18n*/ { id: 'Clipped yew' } },
  snail: { ...TOPIARY_SNAIL, name: /*i18n*/ { id: 'Topiary snail' } },
  'rose-arch': { ...ROSE_ARCH, name: /*i18n*/ { id: 'Rose arch' } },
  'flower-bed': { ...flowerBed(POPPY), name: /*i18n*/ { id: 'Flower bed' } },
  lamp: { ...PARK_LAMP, name: /*i18n*/ { id: 'Park lamp' } },
  table: { ...CAFE_TABLE, name: /*i18n*/ { id: 'Café table' } },
  beehive: { ...BEEHIVE, name: /*i18n*/ { id: 'Beehive' } },
  golfer: { ...VISITOR, name: /*i18n*/ { id: 'Golfer' } },
  'balloon-seller': { ...BALLOON_SELLER, name: /*i18n*/ { id: 'Balloon seller' } },
};
