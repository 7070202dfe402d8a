// The pictures on the title's two cards.
import type { VNode } from 'preact';

export function GolfEmblem(): VNode {
  return (
    <svg viewBox="0 0 96 96" aria-hidden="true">
      <rect width="96" height="96" fill="#9bd4f7" />
      <path d="M0 52c18-12 36-9 52-3s30 2 44-5v52H0z" fill="#3f9442" />
      <path d="M0 64c26-12 66-12 96-2v34H0z" fill="#62bd50" />
      <ellipse cx="60" cy="72" rx="14" ry="5.5" fill="#fff4dc" />
      <ellipse cx="60" cy="73" rx="12" ry="4.2" fill="#23395b" />
      <rect x="58" y="14" width="4" height="61" rx="2" fill="#fffdf7" />
      <path d="M58 16c-10 1-17 7-29 9 10 7 19 7 29 13z" fill="#ff6b57" />
      <ellipse cx="29" cy="85" rx="9" ry="3" fill="#3f9442" />
      <circle class="emblem-ball" cx="27" cy="77" r="8.5" fill="#fffdf7" />
    </svg>
  );
}

export function FlyerEmblem(): VNode {
  return (
    <svg viewBox="0 0 96 96" aria-hidden="true">
      <rect width="96" height="96" fill="#4c9ff0" />
      <path
        d="M0 80a12 12 0 0 1 18-4 15 15 0 0 1 28 4 12 12 0 0 1 18 2 16 16 0 0 1 32-6v20H0z"
        fill="#e4f2fd"
      />
      <circle cx="48" cy="45" r="31" fill="none" stroke="#fffdf7" stroke-width="8" />
      <circle cx="48" cy="45" r="31" fill="none" stroke="#ffc53d" stroke-width="8" stroke-dasharray="12.17" />
      <g class="emblem-plane">
        <rect x="45" y="25" width="6" height="18" rx="3" fill="#c93f2e" />
        <rect x="7" y="47" width="82" height="10" rx="5" fill="#ff6b57" />
        <path d="M16 47h7v10h-7zm57 0h7v10h-7z" fill="#fff4dc" />
        <circle cx="48" cy="40" r="8" fill="#23395b" />
        <circle cx="48" cy="50" r="13" fill="#ff6b57" />
        <circle cx="48" cy="51" r="8.5" fill="#fff4dc" />
        <rect x="31" y="48.5" width="34" height="5" rx="2.5" fill="#23395b" transform="rotate(50 48 51)" />
        <circle cx="48" cy="51" r="4" fill="#ffc53d" />
      </g>
    </svg>
  );
}
