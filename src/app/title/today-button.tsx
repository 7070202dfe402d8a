import { CalendarDays, Check, Flame } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { DAILIES, streakOn, streakText } from '#today/save.ts';
import { Button } from '#ui/button.tsx';

/** It names both dailies, ticks those that are played, and shows the streak. */
export function TodayButton({ services }: { readonly services: Services }): VNode {
  const dailies = services.saves.read(DAILIES).value;
  const { golf, flyer } = dailies[today()] ?? {};
  const streak = streakOn(dailies, today());
  const tick = (): VNode => <Check size={14} role="img" aria-label={i18n._('Played')} />;
  return (
    <Button onClick={async () => (await import('#today/dialog.tsx')).showToday(services)}>
      <CalendarDays size={26} />
      <span class="title-today">
        {i18n._('Today')}{' '}
        <small>
          {i18n._('Daily nine')} {golf?.score !== undefined && tick()} · {i18n._('Daily flight')}{' '}
          {flyer?.score !== undefined && tick()}
        </small>
      </span>
      {streak > 0 && (
        <span class="pill" role="img" aria-label={streakText(streak)}>
          <Flame size={16} /> {formatNumber(streak)}
        </span>
      )}
    </Button>
  );
}
