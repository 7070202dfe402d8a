/** Gives a function that sends the browser one touch event. */
export async function touchEvents(page) {
  const session = await page.context().newCDPSession(page);
  let last = '';
  return async (type, touchPoints = []) => {
    // A finger that lifts while moving starts a fling, and the browser spends the next tap on stopping that.
    if (type === 'touchEnd' && last === 'touchMove') await page.waitForTimeout(120);
    last = type;
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
}
