// Suggests records while a reader types in a search box. The box works without it.
const QUERY = `query Suggest($text: String!) {
  suggestions(text: $text) {
    id label
    ... on Work { contributions { role agent { label } } }
    ... on Agent { dates }
    ... on ArchivalUnit { code title date { text } }
    ... on Item { type { name } }
  }
}`;
const PAUSE_MS = 150;

/** The label of an untitled archival unit is its code, which says less than its type or date. */
const nameOf = ({ label, title, type, date }) => title ?? type?.name ?? date?.text ?? label;

/** What tells two records of one name apart. */
const detailOf = ({ contributions, dates, code }) =>
  contributions?.find(({ role }) => role === 'AUTHOR')?.agent.label ?? dates ?? code ?? '';

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addSuggestions(form, id) {
  const input = form.elements.q;
  const list = element('ul', { id, className: 'suggestions', hidden: true });
  list.setAttribute('role', 'listbox');
  list.setAttribute('aria-label', form.dataset.suggestions);
  input.parentElement.append(list);
  const attributes = {
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    'aria-controls': id,
    'aria-expanded': false,
  };
  for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
  let [records, active, timer, request] = [[], -1];

  function activate(index) {
    active = index;
    [...list.children].forEach((option, at) => option.setAttribute('aria-selected', at === index));
    if (index < 0) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', list.children[index].id);
  }

  const open = (record) => location.assign(new URL(`records/${record.id}`, form.action));

  function show(found) {
    records = found;
    const options = found.map((record, index) => {
      const option = element('li', { id: `${id}-${index}`, onclick: () => open(record) });
      option.setAttribute('role', 'option');
      option.append(
        element('bdi', { textContent: nameOf(record) }),
        ' ',
        element('bdi', { className: 'quiet', textContent: detailOf(record) }),
      );
      return option;
    });
    list.replaceChildren(...options);
    list.hidden = found.length === 0;
    input.setAttribute('aria-expanded', !list.hidden);
    activate(-1);
  }

  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }

  async function ask(text) {
    request = new AbortController();
    const response = await fetch(new URL('graphql', form.action), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ query: QUERY, variables: { text } }),
      signal: request.signal,
    });
    const found = (await response.json()).data?.suggestions ?? [];
    // Two lines that look the same would not help the reader to choose.
    const lines = found.map((record) => `${nameOf(record)} ${detailOf(record)}`);
    show(found.filter((_, index) => lines.indexOf(lines[index]) === index));
  }

  input.addEventListener('input', () => {
    cancel();
    activate(-1);
    if (input.value.trim().length < 2) return show([]);
    // If the request fails, the reader can still search.
    timer = setTimeout(() => ask(input.value).catch(() => undefined), PAUSE_MS);
  });
  input.addEventListener('keydown', (event) => {
    if (list.hidden || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // The box itself is one of the stops, at -1.
    if (step) activate(((active + 1 + step + records.length + 1) % (records.length + 1)) - 1);
    else if (event.key === 'Escape') show([]);
    else if (event.key === 'Enter' && active >= 0) open(records[active]);
    else return;
    event.preventDefault();
  });
  input.addEventListener('blur', () => {
    cancel();
    show([]);
  });
  // The box keeps the focus, so that the list is still there when the click ends.
  list.addEventListener('mousedown', (event) => event.preventDefault());
}

document
  .querySelectorAll('form[data-suggestions]')
  .forEach((form, index) => addSuggestions(form, `suggestions-${index}`));
