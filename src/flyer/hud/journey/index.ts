// All that the interface needs for a journey alone. play/load-course.ts downloads it.
import './journey.css';

export { journeyLessons } from './lessons.ts';
export { LogbookDialog } from './logbook-dialog.tsx';
export { ForkChoice, GambleCard, GambleNews } from './panel.tsx';
export { PlaneFigures } from './plane-figures.tsx';
export { JourneyReadouts } from './readouts.ts';
export { logLandmarks } from './sightings.ts';
export { JourneyStory } from './story.tsx';
