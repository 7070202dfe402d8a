import type { ComponentChildren, VNode } from 'preact';
import './banner.css';
import type { BannerContent, BannerQueue } from './banner-queue.ts';

/** One banner. Use it directly for what lasts as long as a state does, such as a low-fuel warning. */
export function Banner(props: BannerContent & { readonly fading?: boolean }): VNode {
  const { text, detail, extra, icon: Icon, tone, look = 'strip', fading } = props;
  if (look === 'headline') {
    return (
      <div class="banner headline" data-tone={tone} data-fading={fading}>
        <h2 class="outlined">
          {Icon && <Icon size="0.8em" />} {text}
        </h2>
        {extra}
        {detail && <p class="pill">{detail}</p>}
      </div>
    );
  }
  return (
    <p class={look === 'toast' ? 'banner toast card' : 'banner pill'} data-tone={tone} data-fading={fading}>
      {Icon && <Icon size={look === 'toast' ? 30 : 20} />}
      <span>
        <b>{text}</b> {detail && <small>{detail}</small>}
      </span>
    </p>
  );
}

interface BannersProps {
  readonly queue?: BannerQueue;
  /** For placing it. Without one, it stands across the upper middle of its parent. */
  readonly class?: string;
  /** Lasting banners, shown above the queue's. */
  readonly children?: ComponentChildren;
  /** Shown while the queue is empty. */
  readonly fallback?: ComponentChildren;
}

/** Where a HUD's banners appear. Screen readers announce them. */
export function Banners({ queue, children, fallback, class: place = 'upper-middle' }: BannersProps): VNode {
  const banner = queue?.current.value;
  return (
    <div class={`banners ${place}`} role="status">
      {children}
      {banner ? <Banner key={banner} {...banner} fading={queue.fading.value} /> : fallback}
    </div>
  );
}
