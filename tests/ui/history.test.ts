import { expect, test } from 'vitest';
import { HistoryStack } from '#ui/history.ts';

/** A tab's session history. As in a browser, a traversal takes effect later: here at `settle`. */
function tab(hash = '#/golf') {
  const entries = [
    { hash: 'elsewhere', state: null },
    { hash, state: null },
  ];
  let index = 1;
  let traversals = [];
  let popstate = () => {};
  const entry = (state, url) => ({ state: structuredClone(state), hash: url.slice(1) });
  const add = (added) => entries.splice(++index, Infinity, added);
  const browser = {
    location: {
      pathname: '/',
      search: '',
      get hash() {
        return entries[index].hash;
      },
    },
    history: {
      get state() {
        return entries[index].state;
      },
      pushState: (state, _, url) => add(entry(state, url)),
      replaceState: (state, _, url) => entries.splice(index, 1, entry(state, url)),
      go: (delta) => traversals.push(delta),
    },
    addEventListener: (_, listener) => {
      popstate = listener;
    },
  };
  const log = [];
  const self = {
    log,
    entries,
    hash: () => browser.location.hash,
    reload() {
      self.stack = new HistoryStack(browser);
      self.stack.start(() => log.push(`open ${self.stack.place.address}`));
    },
    open: (name, place) => self.stack.push(() => log.push(`close ${name}`), place),
    go(delta) {
      for (traversals = [delta]; traversals.length > 0; ) {
        index += traversals.shift();
        if (index > 0) popstate();
      }
    },
    type(typed) {
      add({ hash: typed, state: null });
      popstate();
    },
  };
  self.reload();
  return self;
}

test('Back closes one layer at a time, from the top, and then leaves', () => {
  const page = tab();
  page.open('pause');
  page.open('viewer', { address: '#/replay', data: 7 });
  page.open('share');
  const hashes = [1, 2, 3, 4].map(() => {
    page.go(-1);
    return page.hash();
  });
  expect(page.log).toEqual(['close share', 'close viewer', 'close pause']);
  expect(hashes).toEqual(['#/replay', '#/golf', '#/golf', 'elsewhere']);
});

test('layers that closed themselves cost no press of Back, and their entries are reused', () => {
  const page = tab();
  page.open('outer');
  for (let i = 0; i < 20; i++) page.open('inner')();
  expect(page.entries).toHaveLength(4);
  page.go(-1);
  expect(page.log).toEqual(['close outer']);
  page.open('viewer', { address: '#/replay' })();
  expect(page.hash()).toBe('#/golf');
  page.go(-1);
  expect([page.hash(), page.log.length]).toEqual(['elsewhere', 1]);
});

test('an address that changed under a dialog stays when the dialog closes', () => {
  const page = tab('#/editor/a/1');
  page.open('holes');
  page.stack.replace('#/editor/a/2');
  page.go(-1);
  expect([page.hash(), page.log]).toEqual(['#/editor/a/2', ['close holes']]);
});

test('going elsewhere from a dialog leaves one Back to the screen before', () => {
  const page = tab();
  page.open('pause');
  page.stack.go('#/');
  page.go(-1);
  expect(page.log).toEqual(['open #/golf']);
});

test('a typed address opens its screen, unless it is the present one', () => {
  const page = tab();
  page.type('#/golf');
  page.open('pause');
  page.type('#/flyer');
  expect(page.log).toEqual(['open #/flyer']);
});

test('a stacked screen outlasts a reload with its data, and Back then opens the screen that was below it', () => {
  const page = tab();
  page.open('viewer', { address: '#/replay', data: { score: 3 } });
  page.reload();
  expect(page.stack.place).toEqual({ address: '#/replay', data: { score: 3 } });
  page.go(-1);
  expect(page.log).toEqual(['open #/golf']);
});

test('Forward onto a closed dialog opens nothing', () => {
  const page = tab();
  page.open('pause');
  page.go(-1);
  page.go(1);
  expect([page.hash(), page.log]).toEqual(['#/golf', ['close pause']]);
});
