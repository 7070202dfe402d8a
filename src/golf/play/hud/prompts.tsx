// What to do now, for the device in use, and the buttons that stand in for keys.
import { FastForward, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { GolfAction } from '#golf/play/bindings.ts';
import { i18n } from '#i18n/i18n.ts';
import { HoldButton } from '#ui/button.tsx';
import { Hint, Prompt } from '#ui/hint.tsx';
import type { GolfHud, GolfHudProps } from './model.ts';

type Advice = readonly [words: string, ...actions: GolfAction[]];

function touchAdvice({ model, style }: GolfHud): Advice[] {
  if (model.scene.value.type !== 'play') return [[i18n._('Tap to skip')]];
  if (model.stage.value === 'aim')
    return [[style.value === 'pull' ? i18n._('Pull back to putt · Swipe to aim') : i18n._('Swipe to aim')]];
  return model.stage.value === 'pull' ? [[i18n._('Let go to putt · Slide back to cancel')]] : [];
}

function canHurry({ model, actions }: GolfHud): boolean {
  return (
    actions.allows('hurry') && model.scene.value.type === 'play' && model.state.value.phase === 'rolling'
  );
}

function keyAdvice(hud: GolfHud): Advice[] {
  const { model, services } = hud;
  const [style, { input }] = [hud.style.value, services];
  if (model.scene.value.type !== 'play')
    return [[i18n._({ id: 'Skip', comment: 'A verb: leave out a scene.' }), 'putt']];
  const press: GolfAction[] =
    input.device.value === 'keyboard' && style !== 'pull' ? ['putt', 'click'] : ['putt'];
  const power = i18n._({ id: 'Power', comment: 'How hard the ball is struck.' });
  const cancel: Advice = [i18n._('Cancel'), 'cancel'];
  const letGo: Advice[] = [[i18n._('Let go to putt')], cancel];
  if (model.placing.value)
    return [
      [i18n._('Move the ball'), 'aimLeft', 'aimRight', 'morePower', 'lessPower'],
      [i18n._('Done'), 'putt'],
    ];
  switch (model.stage.value) {
    case 'idle':
      return canHurry(hud) ? [[i18n._('Faster'), 'hurry']] : [];
    case 'aim':
      return [
        [i18n._({ id: 'Aim', comment: 'A verb.' }), 'aimLeft', 'aimRight'],
        style === 'pull'
          ? [i18n._('Power, or drag back'), 'morePower']
          : [style === 'swing' ? i18n._('Stop the arrow') : power, ...press],
        [i18n._('Look'), 'lookUp', 'lookLeft', 'lookDown', 'lookRight'],
      ];
    case 'meter':
      return [[i18n._('Putt'), ...press], cancel];
    case 'locked':
      return letGo;
    case 'pull':
      return input.held.has('Mouse0')
        ? letGo
        : [[power, 'morePower', 'lessPower'], [i18n._('Putt'), 'putt'], cancel];
  }
}

export function GolfPrompts({ hud }: GolfHudProps): VNode | null {
  const { model, keys, style } = hud;
  const { input } = hud.services;
  const stage = model.stage.value;
  const touch = input.device.value === 'touch';
  if (model.waiting.value || model.scene.value.type === 'watch') return null;
  const advice = touch ? touchAdvice(hud) : keyAdvice(hud);
  const tapsToPutt = touch && style.value !== 'pull' && stage !== 'idle';
  return (
    <>
      {advice.length > 0 && (
        <Hint class="bottom-middle prompts">
          {advice.map(([words, ...bound]) => (
            <Prompt key={words} keys={bound.map((action) => keys.label(action))}>
              {words}
            </Prompt>
          ))}
        </Hint>
      )}
      <div class="thumb-buttons">
        {tapsToPutt && stage !== 'aim' && (
          <HoldButton key="cancel" input={input} control="Cancel" label={i18n._('Cancel')}>
            <X size={22} />
          </HoldButton>
        )}
        {tapsToPutt && (
          <HoldButton key="putt" class="button round primary large" input={input} control="Putt">
            {i18n._('Putt')}
          </HoldButton>
        )}
        {canHurry(hud) && (
          <HoldButton key="hurry" input={input} control="Hurry" label={i18n._('Fast-forward')}>
            <FastForward size={22} fill="currentColor" />
          </HoldButton>
        )}
      </div>
    </>
  );
}
