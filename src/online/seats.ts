// The secret of each seat that this tab holds. It outlasts a reload, and another tab is another player.

const PREFIX = 'birdie.seat.';

export function seatSecret(code: string): string | undefined {
  try {
    return sessionStorage.getItem(PREFIX + code) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined forgets it. */
export function keepSeatSecret(code: string, secret: string | undefined): void {
  try {
    if (secret) sessionStorage.setItem(PREFIX + code, secret);
    else sessionStorage.removeItem(PREFIX + code);
  } catch {
    // Where storage is blocked, a reload takes a new seat.
  }
}
