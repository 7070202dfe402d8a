import { FastForward, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { GolfAction } from '#golf/play/bindings.ts';
import { Prompt } from '#ui/prompt.tsx';
import { HoldButton } from './hud-button.tsx';
import { type Hud, type HudProps, livePlay } from './readout.ts';

type Advice = readonly [words: string, ...actions: GolfAction[]];

function touchAdvice({ play: { scene, striker }, style }: Hud): Advice[] {
  if (scene.type !== 'play') return [['Tap to skip']];
  if (striker.stage === 'aim')
    return [[style === 'pull' ? 'Pull back to putt · Swipe to aim' : 'Swipe to aim']];
  return striker.stage === 'pull' ? [['Let go to putt · Slide back to cancel']] : [];
}

function keyAdvice({ play: { scene, striker }, style, input }: Hud): Advice[] {
  if (scene.type !== 'play') return [['Skip', 'putt']];
  const look: Advice = ['Look', 'lookUp', 'lookLeft', 'lookDown', 'lookRight'];
  const press: GolfAction[] =
    input.device.value === 'keyboard' && style !== 'pull' ? ['putt', 'click'] : ['putt'];
  const cancel: Advice = ['Cancel', 'cancel'];
  const putt: Advice =
    style === 'pull'
      ? ['Power, or drag back', 'morePower']
      : [style === 'swing' ? 'Stop the arrow' : 'Power', ...press];
  const advice: Record<typeof striker.stage, Advice[]> = {
    idle: [['Faster', 'hurry']],
    aim: [['Aim', 'aimLeft', 'aimRight'], putt, look],
    meter: [['Putt', ...press], cancel],
    locked: [['Let go to putt'], cancel],
    pull: input.held.has('Mouse0')
      ? [['Let go to putt'], cancel]
      : [['Power', 'morePower', 'lessPower'], ['Putt', 'putt'], cancel],
  };
  return advice[striker.stage];
}

/** What to do now, for the device in hand, and the buttons that stand in for keys. */
export function Prompts({ hud }: HudProps): VNode {
  const { scene, striker } = livePlay(hud);
  const { input, actions, style } = hud;
  const touch = input.device.value === 'touch';
  const advice = touch ? touchAdvice(hud) : keyAdvice(hud);
  const tapsToPutt = touch && style !== 'pull' && striker.stage !== 'idle';
  return (
    <>
      {advice.length > 0 && (
        <p class="prompts pill">
          {advice.map(([words, ...bound]) => (
            <Prompt key={words} keys={[...new Set(bound.map((action) => actions.label(action)))]}>
              {words}
            </Prompt>
          ))}
        </p>
      )}
      <div class="thumb-buttons">
        {tapsToPutt && striker.charging && (
          <HoldButton key="cancel" class="button round" input={input} control="Cancel" label="Cancel">
            <X size={22} />
          </HoldButton>
        )}
        {tapsToPutt && (
          <HoldButton key="putt" class="button round primary large" input={input} control="Putt">
            Putt
          </HoldButton>
        )}
        {scene.type === 'play' && striker.stage === 'idle' && (
          <HoldButton key="hurry" class="button round" input={input} control="Hurry" label="Fast-forward">
            <FastForward size={22} fill="currentColor" />
          </HoldButton>
        )}
      </div>
    </>
  );
}
