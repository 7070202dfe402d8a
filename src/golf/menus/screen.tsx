import { computed } from '@preact/signals';
import { COURSE_SUMMARIES, loadBuiltInCourse } from '#content/catalogue.ts';
import { DAILY } from '#golf/play/round/address.ts';
import { SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { frameHole } from '#golf/view/camera/framing.ts';
import { fitLens } from '#golf/view/camera/golf-camera.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { CourseChoice } from './course-card.tsx';
import { CoursePicker } from './picker.tsx';

const ORBIT_DEGREES_PER_SECOND = 3;

/** The course picker, while the camera circles the course last played. */
export async function openCoursePicker(services: Services): Promise<Screen> {
  const { stage, saves, tunables, mixer } = services;
  const daily = computed(() => {
    const date = today();
    const course = dailyCourse(date);
    // A hole with shapes would need a download.
    return { id: DAILY, course, date, sketched: course.holes.findLast((hole) => !hasShapes(hole)) };
  });
  const choices = computed((): CourseChoice[] => [
    ...COURSE_SUMMARIES.map((course) => ({ id: course.id, course })),
    daily.value,
  ]);
  const latest = saves.read(SAVED_ROUNDS).peek()[0]?.plan.courseId;
  const first = choices.value.find(({ id }) => id === latest) ?? choices.value[0]!;
  const world = first.course.world ?? 'meadow';
  const { holes } = (await loadBuiltInCourse(first.id)) ?? daily.value.course;
  await loadShapeCompiler(holes);
  const hole = compileHole(holes[0]!);
  const state = startOfHole(hole);
  const view = new GolfView(services);
  await view.show(hole, world);
  view.ticked(state, []);
  const sound = new GolfSound(mixer);
  sound.setWorld(world);
  // This only preloads the physics. If it fails, opening a round tries again and reports the error.
  loadRapier().catch(() => {});
  const orbit = createOrbit();
  return {
    name: 'courses',
    pausable: false,
    tunableSets: view.tunableSets,
    frame(seconds) {
      fitLens(stage.camera, tunables.of(GOLF_CAMERA).values);
      frameHole(orbit, hole.bounds, orbit.yaw + ORBIT_DEGREES_PER_SECOND * seconds, 20, stage.camera);
      view.pose(state, 0, 1, seconds);
      placeCamera(stage.camera, Object.assign(orbit, { distance: 7, tilt: 6 }));
      view.followCamera(seconds);
    },
    overlay: () => <CoursePicker services={services} choices={choices.value} first={first.id} />,
    status: () => ({}),
    qualityChanged: () => view.qualityChanged(),
    dispose() {
      view.dispose();
      sound.dispose();
    },
  };
}
