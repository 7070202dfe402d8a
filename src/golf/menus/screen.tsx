import { computed } from '@preact/signals';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import { DAILY } from '#golf/play/round/address.ts';
import { SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { CourseChoice } from './course-card.tsx';
import { CoursePicker } from './picker.tsx';
import { PickerScene } from './scene.ts';

/** The course picker, which opens on the course last played. */
export async function openCoursePicker(services: Services): Promise<Screen> {
  const { saves } = services;
  const daily = computed(() => {
    const date = today();
    const course = dailyCourse(date);
    return {
      id: DAILY,
      course,
      date,
      opening: course.holes[0],
      // A hole with shapes would need a download.
      sketched: course.holes.findLast((hole) => !hasShapes(hole)),
    };
  });
  const choices = computed((): CourseChoice[] => [
    ...COURSE_SUMMARIES.map((course) => ({ id: course.id, course })),
    daily.value,
  ]);
  const latest = saves.read(SAVED_ROUNDS).peek()[0]?.plan.courseId;
  const first = choices.value.find(({ id }) => id === latest) ?? choices.value[0]!;
  const scene = new PickerScene(services);
  await scene.show(first);
  // This only preloads the physics. If it fails, opening a round tries again and reports the error.
  loadRapier().catch(() => {});
  return {
    name: 'courses',
    pausable: false,
    get tunableSets() {
      return scene.view.tunableSets;
    },
    frame: (seconds) => scene.frame(seconds),
    overlay: () => (
      <CoursePicker services={services} scene={scene} choices={choices.value} first={first.id} />
    ),
    status: () => ({ course: scene.courseId }),
    qualityChanged: () => scene.view.qualityChanged(),
    dispose: () => scene.dispose(),
  };
}
