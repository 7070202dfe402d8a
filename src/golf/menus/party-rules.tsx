import type { VNode } from 'preact';
import { PARTY_FORMAT_TEXT } from '#golf/text/party.ts';
import { i18n } from '#i18n/i18n.ts';
import { PARTY_FORMATS, type PartyFormat } from '#sim/golf/party.ts';
import { Tabs } from '#ui/fields.tsx';
import './party-rules.css';

/** Chooses how a party's round is won, and explains the choice. */
export function FormatChoice({
  value,
  onChange,
}: {
  readonly value: PartyFormat;
  onChange(format: PartyFormat): void;
}): VNode {
  return (
    <div class="format-choice">
      <Tabs
        label={i18n._('Scoring')}
        value={value}
        tabs={PARTY_FORMATS.map((format) => ({
          value: format,
          label: i18n._(PARTY_FORMAT_TEXT[format].name),
        }))}
        onChange={onChange}
      />
      <small aria-live="polite">{i18n._(PARTY_FORMAT_TEXT[value].description)}</small>
    </div>
  );
}
