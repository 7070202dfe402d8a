/** Whether the system or Birdie's settings ask for less motion. Style sheets read the same class. */
export function reducedMotion(): boolean {
  return globalThis.document?.documentElement.classList.contains('reduced-motion') ?? false;
}
