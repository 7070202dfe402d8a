// Apart from the game's own script, so that it can speak when that never runs. The page's policy forbids inline ones.
addEventListener('load', () => {
  if (window.birdie) return;
  const local = location.protocol === 'file:';
  document.getElementById('loading-words').textContent = local
    ? 'Birdie cannot start from a file. Put this folder on a web server.'
    : 'Birdie did not arrive. Check your connection.';
  const retry = Object.assign(document.createElement('button'), {
    className: 'button primary',
    textContent: 'Try again',
    hidden: local,
    onclick: () => location.reload(),
  });
  document.querySelector('.loading-bar').replaceWith(retry);
  retry.focus();
});
