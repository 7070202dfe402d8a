import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';

/** This much text makes a code of 125 modules a side. A denser one is too fine for a phone to read from a screen. */
export const MAX_QR_LENGTH = 1450;
const QUIET_MODULES = 4;

/** Dark on white whatever the page's colours, as readers expect. */
export function QrCode({ text, label }: { readonly text: string; readonly label: string }): VNode {
  const { size, outline } = useMemo(() => {
    const { size, data } = encode(text, { ecc: 'L', border: QUIET_MODULES });
    const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, outline: modules.join('') };
  }, [text]);
  return (
    <svg class="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label}>
      <rect width={size} height={size} fill="#fff" />
      <path d={outline} fill="#14223e" />
    </svg>
  );
}
