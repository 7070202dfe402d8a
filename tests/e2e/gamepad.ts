/** The standard mapping, written out here so that a fault in the game's own table shows. */
export const BUTTONS = 'A B X Y LB RB LT RT View Menu LS RS Up Down Left Right'.split(' ');

/** A gamepad for the page, unplugged until `plug` or its first use. Call it before `open`. */
export async function mockGamepad(page) {
  await page.addInitScript(() => {
    window.pad = { connected: false, axes: [0, 0, 0, 0], buttons: [] };
    let polls = 0;
    navigator.getGamepads = () => {
      polls++;
      return [window.pad.connected ? window.pad : null];
    };
    // Menus skip some of the display's frames, and a game that has stopped may never poll.
    window.padPolled = async () => {
      const before = polls;
      for (let waits = 0; polls === before && waits < 10; waits++) await new Promise(requestAnimationFrame);
    };
  });
  const buttons = BUTTONS.map(() => ({ pressed: false, value: 0 }));
  /** A pad is polled, so each change waits until the game has read it. */
  const change = (changes) =>
    page.evaluate(async (next) => {
      const { connected } = window.pad;
      Object.assign(window.pad, { connected: true }, next);
      if (window.pad.connected !== connected)
        window.dispatchEvent(new Event(connected ? 'gamepaddisconnected' : 'gamepadconnected'));
      await window.padPolled();
    }, changes);
  const hold = (name, pressed = true) => {
    buttons[BUTTONS.indexOf(name)] = { pressed, value: Number(pressed) };
    return change({ buttons });
  };
  const press = async (...names) => {
    for (const name of names) for (const pressed of [true, false]) await hold(name, pressed);
  };
  return {
    hold,
    press,
    lean: (x, y) => change({ axes: [x, y, 0, 0] }),
    plug: () => change({}),
    unplug: () => change({ connected: false }),
  };
}
