// The print button of a document's page. Without JavaScript it stays hidden, and the browser's own menu serves.
for (const button of document.querySelectorAll('button[data-print]')) {
  button.removeAttribute('hidden');
  button.addEventListener('click', () => window.print());
}
