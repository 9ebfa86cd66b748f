// Keeps what is typed into a form marked data-draft in this browser until the portal has stored it, so that a lost
// connection or an ended session loses nothing. It also sends such a form once, however often its button is tapped.

/** @typedef {{address: string, at: number, sent: boolean, values: Record<string, string>}} Draft */

const KEPT_MS = 7 * 24 * 3600 * 1000;
const SECOND_TAP_MS = 3000;
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const KEY = `napor-drafts:${main.dataset.login}`;

/** @returns {Record<string, Draft>} by the form's action */
function read() {
  /** @type {Record<string, Draft>} */
  const all = JSON.parse(localStorage.getItem(KEY) ?? '{}');
  return Object.fromEntries(Object.entries(all).filter(([, draft]) => Date.now() - draft.at < KEPT_MS));
}

/** @param {string} action @param {Draft} [draft] left out, the draft is forgotten */
function write(action, draft) {
  const { [action]: _, ...others } = read();
  localStorage.setItem(KEY, JSON.stringify(draft ? { ...others, [action]: draft } : others));
}

/** @param {HTMLFormElement} form */
function fieldsOf(form) {
  return /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll('input[name]:not([type=hidden]), select[name], textarea[name]')]);
}

/** @param {HTMLInputElement} field */
const valueOf = (field) => (field.type === 'checkbox' ? String(field.checked) : field.value);

/** @param {string} action @param {Node | string} words */
function tell(action, words) {
  const note = document.createElement('p');
  const discard = Object.assign(document.createElement('button'), { type: 'button', className: 'plain', textContent: main.dataset.discard });
  discard.addEventListener('click', () => {
    write(action);
    location.reload();
  });
  note.className = 'note watch draft';
  note.setAttribute('role', 'status');
  note.append(words, ' ', discard);
  main.prepend(note);
}

/** @param {HTMLFormElement} form @param {string} action */
function keep(form, action) {
  const address = form.dataset.draft ?? '';
  const draft = read()[action];
  const save = (/** @type {boolean} */ sent) =>
    write(action, { address, at: Date.now(), sent, values: Object.fromEntries(fieldsOf(form).map((field) => [field.name, valueOf(field)])) });

  // A form that has come back from the portal holds what was sent; one for another well or scale is another form.
  if (form.dataset.answered !== undefined) {
    save(false);
  } else if (draft?.address === address) {
    const changed = fieldsOf(form).filter((field) => field.name in draft.values && draft.values[field.name] !== valueOf(field));
    for (const field of changed) {
      if (field.type === 'checkbox') field.checked = draft.values[field.name] === 'true';
      else field.value = draft.values[field.name];
      field.closest('details')?.setAttribute('open', '');
    }
    if (changed.length > 0) tell(action, main.dataset.restored ?? '');
  }

  let sentAt = 0;
  form.addEventListener('input', () => save(false));
  form.addEventListener('submit', (event) => {
    if (Date.now() - sentAt < SECOND_TAP_MS) return event.preventDefault();
    sentAt = Date.now();
    save(true);
  });
  form.querySelector('[data-cancel]')?.addEventListener('click', () => write(action));
}

if (new URLSearchParams(location.search).has('notice')) {
  const [last] = Object.entries(read()).filter(([, draft]) => draft.sent).sort(([, one], [, other]) => other.at - one.at);
  if (last) write(last[0]);
}
const form = document.querySelector('form[data-draft]');
if (form instanceof HTMLFormElement) {
  keep(form, form.getAttribute('action') ?? '');
} else {
  for (const [action, draft] of Object.entries(read()).filter(([, each]) => each.sent)) {
    tell(action, Object.assign(document.createElement('a'), { href: draft.address, textContent: main.dataset.unsaved }));
  }
}
document.querySelector('form[action="/logout"]')?.addEventListener('submit', () => localStorage.removeItem(KEY));

export {};
