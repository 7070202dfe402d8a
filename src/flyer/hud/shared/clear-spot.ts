// Finds where a player's plane can be seen beside the results card, whatever the window and the card's size.

/** In shares of a player's view, from its top left. */
export interface ViewSpot {
  readonly x: number;
  readonly y: number;
}

export const VIEW_CENTRE: ViewSpot = { x: 0.5, y: 0.5 };

/** A thinner strip, as a share of the view, would not show the plane. */
const LEAST_STRIP = 0.12;

/** The middle of the strip that a card with this top left corner leaves clear. */
export function spotBeside(corner: ViewSpot): ViewSpot {
  if (Math.max(corner.x, corner.y) < LEAST_STRIP) return VIEW_CENTRE;
  // The parachute rises, so the plane stands low in a strip above the card.
  return corner.x > corner.y
    ? { x: Math.min(1, corner.x) / 2, y: 0.55 }
    : { x: 0.5, y: Math.min(1, corner.y) * 0.62 };
}

/** One for each player, if a card is shown. It reads offsets, which neither the card's entrance nor a zoom disturbs. */
export function clearSpots(players: number): ViewSpot[] | undefined {
  const card = document.querySelector<HTMLElement>(':not([hidden]) > .fly > .results');
  if (!card) return undefined;
  const { clientWidth, clientHeight } = card.parentElement!;
  const [x, y] = [card.offsetLeft / clientWidth, card.offsetTop / clientHeight];
  // The stage splits along the window's longer side.
  return Array.from({ length: players }, (_, player) =>
    spotBeside(
      clientWidth >= clientHeight ? { x: x * players - player, y: 0 } : { x: 0, y: y * players - player },
    ),
  );
}
