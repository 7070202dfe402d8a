import type { PerspectiveCamera } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import type { Plane } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import type { AirConditions } from './conditions.ts';
import type { AirPainter } from './painter.ts';

/** What each part of the air needs, to draw one frame for one player. */
export interface AirScene extends DrawContext {
  readonly course: JourneyCourse;
  readonly painter: AirPainter;
  readonly camera: PerspectiveCamera;
  readonly conditions: AirConditions;
  readonly plane: Plane;
  /** The plane as it is drawn. */
  readonly pose: Plane['pose'];
  /** A calm flight shows no warning and nothing of the score. */
  readonly calm: boolean;
  /** The share of particles to draw. */
  readonly detail: number;
}
