import { Star } from 'lucide-preact';
import type { VNode } from 'preact';
import type { BallLook } from '../../view/balls/looks.ts';
import './ball-chip.css';

export function cssColour(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

/** A small picture of a player's ball. */
export function BallChip({ look }: { readonly look: Pick<BallLook, 'colour' | 'pattern'> }): VNode {
  return <i class="ball-chip" data-pattern={look.pattern} style={{ '--ball': cssColour(look.colour) }} />;
}

export function Stars({ count }: { readonly count: number }): VNode {
  return (
    <span class="stars" role="img" aria-label={`${count} of 3 stars`}>
      {[0, 1, 2].map((star) => (
        <Star key={star} class={star < count ? 'won' : undefined} style={{ '--at': star }} />
      ))}
    </span>
  );
}
