// Dragging over a chart leads to the fragment "#drag=from,to". The form carries it, so that nothing typed is lost.
const DRAG = '#drag=';

addEventListener('hashchange', () => {
  const form = document.getElementById('audit');
  const field = document.querySelector('input[name="drag"]');
  if (location.hash.startsWith(DRAG) && form instanceof HTMLFormElement && field instanceof HTMLInputElement) {
    field.value = decodeURIComponent(location.hash.slice(DRAG.length));
    form.setAttribute('action', `${location.pathname}#steps`);
    form.requestSubmit();
  }
});
