import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  CineonToneMapping,
  LinearToneMapping,
  NeutralToneMapping,
  ReinhardToneMapping,
} from 'three/webgpu';
import { labelled, labelledChoice } from '#platform/tunables/labels.ts';

const SKY = /*i18n*/ { id: 'Sky' };
const PICTURE = /*i18n*/ { id: 'Picture' };

/** Presets store a place in this list, so only append. */
export const TONE_MAPPINGS = [
  { curve: NeutralToneMapping, name: /*i18n*/ { id: 'Khronos PBR Neutral' } },
  { curve: ACESFilmicToneMapping, name: /*i18n*/ { id: 'ACES Filmic' } },
  { curve: AgXToneMapping, name: /*i18n*/ { id: 'AgX' } },
  { curve: CineonToneMapping, name: /*i18n*/ { id: 'Cineon' } },
  { curve: ReinhardToneMapping, name: /*i18n*/ { id: 'Reinhard' } },
  { curve: LinearToneMapping, name: /*i18n*/ { id: 'Linear, clipped' } },
] as const;

/** Each world sets its own sky, so these shift or scale what it asks for. */
export const ENVIRONMENT = {
  id: 'environment',
  label: /*i18n*/ { id: 'Environment' },
  table: {
    hourShift: labelled(SKY, /*i18n*/ { id: 'Time of day' }, 0, -12, 12, 'hoursLater'),
    sunTurn: labelled(SKY, /*i18n*/ { id: 'Sun direction' }, 0, -180, 180, '°'),
    sunStrength: labelled(SKY, /*i18n*/ { id: 'Sun strength' }, 1, 0, 3, '×'),
    skyStrength: labelled(SKY, /*i18n*/ { id: 'Sky light' }, 1, 0, 3, '×'),
    clouds: labelled(SKY, /*i18n*/ { id: 'Clouds' }, 1, 0, 2.5, '×'),
    fog: labelled(SKY, /*i18n*/ { id: 'Fog' }, 1, 0.5, 12, '×'),
    toneMapping: labelledChoice(
      PICTURE,
      /*i18n*/ { id: 'Tone mapping' },
      TONE_MAPPINGS.map(({ name }) => name),
    ),
    exposure: labelled(PICTURE, /*i18n*/ { id: 'Exposure' }, 1, 0.2, 3, '×'),
    saturation: labelled(PICTURE, /*i18n*/ { id: 'Saturation' }, 1.04, 0, 2, '×'),
    vignette: labelled(PICTURE, /*i18n*/ { id: 'Vignette' }, 0.22, 0, 1),
    shadows: labelled(PICTURE, /*i18n*/ { id: 'Shadows' }, 1, 0, 1),
    bloom: labelled(PICTURE, /*i18n*/ { id: 'Bloom' }, 1, 0, 6, '×'),
    occlusion: labelled(PICTURE, /*i18n*/ { id: 'Ambient occlusion' }, 1, 0, 3, '×'),
    reflections: labelled(PICTURE, /*i18n*/ { id: 'Reflections' }, 1, 0, 1),
  },
} as const;
