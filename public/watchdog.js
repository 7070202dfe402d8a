// Apart from the game's own script, so that it can speak when that never runs. The page's policy forbids inline ones.
let words = {
  loading: 'Loading Birdie',
  missing: 'Birdie did not arrive. Check your connection.',
  retry: 'Try again',
};
try {
  // The game keeps these in the language that it last showed.
  words = JSON.parse(localStorage.getItem('birdie-words')) ?? words;
} catch {}
const line = Object.assign(document.getElementById('loading-words'), { textContent: words.loading });
addEventListener('load', () => {
  if (window.birdie) return;
  const local = location.protocol === 'file:';
  line.textContent = local
    ? 'Birdie cannot start from a file. Put this folder on a web server.'
    : words.missing;
  const retry = Object.assign(document.createElement('button'), {
    className: 'button primary',
    textContent: words.retry,
    hidden: local,
    onclick: () => location.reload(),
  });
  document.querySelector('.loading-bar').replaceWith(retry);
  retry.focus();
});
