import { expect, onTestFinished, test, vi } from 'vitest';
import { Notices } from '#app/notices.ts';

test('a notice that is given again stays for its whole time again', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const saved = () => 'Saved';
  const notices = new Notices();
  for (let repeat = 0; repeat < 2; repeat++) {
    notices.add(saved);
    notices.showWaiting();
    vi.advanceTimersByTime(6000);
    expect(notices.shown.value.map((text) => text())).toEqual(['Saved']);
  }
  vi.advanceTimersByTime(1000);
  expect(notices.shown.value).toEqual([]);
});
