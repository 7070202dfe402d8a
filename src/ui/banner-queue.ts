import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { shownLanguage } from '#i18n/i18n.ts';

/** The colour of a banner, hint or pill. An icon or the words must say the same. */
export type Tone = 'plain' | 'good' | 'great' | 'warning' | 'bad';

export interface BannerContent {
  readonly text: ComponentChildren;
  readonly detail?: ComponentChildren;
  /** Goes between a headline and its detail, as golf's stars do. */
  readonly extra?: ComponentChildren;
  readonly icon?: LucideIcon;
  readonly tone?: Tone;
  /** A strip is one small line, a headline is big outlined words, and a toast is a card. */
  readonly look?: 'strip' | 'headline' | 'toast';
}

/** Its words are functions, so that a banner that waits or shows follows a change of language. */
export interface QueuedBanner extends Omit<BannerContent, 'text' | 'detail'> {
  text(): ComponentChildren;
  detail?(): ComponentChildren;
  /** How long it shows. `Infinity` keeps it until it is replaced or cleared. */
  readonly seconds?: number;
  /** A banner with this key is shown only once, until the queue is cleared. */
  readonly once?: string;
  /** Called when its turn comes, as for a sound. */
  onShow?(): void;
}

const DEFAULT_SECONDS = 2.4;
const FADE_SECONDS = 0.2;

export function wordBanner(banner: QueuedBanner): BannerContent {
  return { ...banner, text: banner.text(), detail: banner.detail?.() };
}

/** Shows banners one at a time. It runs on the game's time, so a pause holds the banner that is showing. */
export class BannerQueue {
  readonly #shown = signal<QueuedBanner | undefined>(undefined);
  readonly current: ReadonlySignal<BannerContent | undefined> = computed(() => {
    const [banner] = [this.#shown.value, shownLanguage.value];
    return banner && untracked(() => wordBanner(banner));
  });
  readonly fading = signal(false);
  readonly #waiting: QueuedBanner[] = [];
  readonly #seen = new Set<string>();
  #secondsLeft = 0;

  /** Shows a banner after those that are waiting. */
  push(banner: QueuedBanner): void {
    if (!this.#admit(banner)) return;
    if (this.#shown.peek()) this.#waiting.push(banner);
    else this.#show(banner);
  }

  /** Shows a banner at once, in place of the present one. */
  replace(banner: QueuedBanner): void {
    if (this.#admit(banner)) this.#show(banner);
  }

  /** Call once a frame or tick. */
  advance(seconds: number): void {
    if (!this.#shown.peek()) return;
    this.#secondsLeft -= seconds;
    if (this.#secondsLeft <= 0) this.#show(this.#waiting.shift());
    else this.fading.value = this.#secondsLeft < FADE_SECONDS;
  }

  clear(): void {
    this.#waiting.length = 0;
    this.#seen.clear();
    this.#show(undefined);
  }

  #admit({ once }: QueuedBanner): boolean {
    if (once === undefined) return true;
    if (this.#seen.has(once)) return false;
    this.#seen.add(once);
    return true;
  }

  #show(banner: QueuedBanner | undefined): void {
    this.#secondsLeft = banner?.seconds ?? DEFAULT_SECONDS;
    this.fading.value = false;
    this.#shown.value = banner;
    banner?.onShow?.();
  }
}
