import { useEffect, useState } from 'preact/hooks';
import { loadBuiltInCourse } from '#content/catalogue.ts';
import type { Course } from '#sim/golf/course/course.ts';

/** A built-in course, once it has arrived. If it does not, the app explains the failed download. */
export function useBuiltInCourse(id: string): Course | undefined {
  const [loaded, setLoaded] = useState<Readonly<Record<string, Course | undefined>>>({});
  useEffect(() => {
    loadBuiltInCourse(id).then((course) => setLoaded((before) => ({ ...before, [id]: course })));
  }, [id]);
  return loaded[id];
}
