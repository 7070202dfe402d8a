import { expect, test } from 'vitest';
import { BannerQueue } from '#ui/banner-queue.ts';

test('banners take turns, each for its own time, and are told when theirs comes', () => {
  const queue = new BannerQueue();
  const shown = [];
  for (const text of ['first', 'second'])
    queue.push({ text: () => text, seconds: 1, onShow: () => shown.push(text) });
  queue.advance(0.5);
  expect([queue.current.value.text, queue.fading.value, shown]).toEqual(['first', false, ['first']]);
  queue.advance(0.4);
  expect(queue.fading.value).toBe(true);
  queue.advance(0.2);
  expect([queue.current.value.text, queue.fading.value, shown]).toEqual([
    'second',
    false,
    ['first', 'second'],
  ]);
  queue.advance(1);
  expect(queue.current.value).toBeUndefined();
});

test('a replacement shows at once, and those waiting still follow it', () => {
  const queue = new BannerQueue();
  queue.push({ text: () => 'lasting', seconds: Infinity });
  queue.push({ text: () => 'waiting' });
  queue.advance(1000);
  expect(queue.current.value.text).toBe('lasting');
  queue.replace({ text: () => 'urgent', seconds: 1 });
  expect(queue.current.value.text).toBe('urgent');
  queue.advance(1);
  expect(queue.current.value.text).toBe('waiting');
});

test('a keyed banner shows once until the queue is cleared', () => {
  const queue = new BannerQueue();
  const record = { text: () => 'New best', once: 'best', seconds: 1 };
  queue.push(record);
  queue.push(record);
  queue.advance(1);
  expect(queue.current.value).toBeUndefined();
  queue.clear();
  queue.push(record);
  expect(queue.current.value.text).toBe('New best');
});
