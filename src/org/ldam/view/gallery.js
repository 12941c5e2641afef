// The pattern gallery. It draws one page of rows at a time, so thousands cost no more than a few.

const GALLERY_PAGE = 24;
const GALLERY_STRIP = {pixels: 450, aspect: 20, multiple: 50};

function plainCard(table, row, layout) {
  const name = called('Row', table.names[row]);
  return element('figure', {className: 'card'}, element('figcaption', {title: name}, element('b', {}, name)),
      patternPicture(layout, decodeBits(table.rows[row]), name),
      ...table.missed?.has(table.indices[row]) ? [element('p', {className: 'verdict missed'}, '✗ not matched')] : []);
}

/** The true pattern, the row with its wrong bits marked, and the wrong bits alone. */
function comparedCard(table, row, layout, truth) {
  const match = truth.places.get(table.matches[row]);
  const [name, trueName] = [called('Row', table.names[row]), called('true row', truth.names[match])];
  const [bits, trueBits] = [decodeBits(table.rows[row]), decodeBits(truth.rows[match])];
  const [negated, wrong] = [table.negated[row], table.wrongBits[row]];
  const isWrong = i => (bitAt(bits, i) ^ negated) !== bitAt(trueBits, i);
  const labelled = (label, canvas) => element('div', {}, canvas, element('small', {}, label));
  const verdict = wrong === 0 ? '✓ exact'
    : `${counted(wrong, 'wrong bit')}, quality ${numberText(Math.floor(1e4 - 2e4 * wrong / table.length) / 1e4)}`;
  return element('figure', {className: 'card compared'},
      element('figcaption', {title: `${name}, nearest to ${trueName}`}, element('b', {}, name), ', nearest to ',
          element('b', {}, trueName)),
      element('div', {className: layout.strip ? 'strips' : 'images'},
          labelled('true', patternPicture(layout, trueBits, trueName)),
          labelled(negated ? 'this, negated' : 'this row',
              picture(layout, i => isWrong(i) ? WRONG : bitAt(trueBits, i) ? PLUS : MINUS, name)),
          labelled('wrong bits', picture(layout, i => isWrong(i) ? WRONG : MINUS, verdict))),
      element('p', {className: wrong === 0 ? 'verdict exact' : 'verdict'}, verdict));
}

function gallerySummary(table, truth) {
  const size = table.shape ? `${table.shape.width} × ${table.shape.height} pixels` : `length ${table.length}`;
  const parts = [`${counted(table.total, 'row')} of ${size}.`];
  if (table.rows.length < table.total) {
    parts.push(`To keep the page small, it holds only ${table.rows.length} of them.`);
  }
  if (table.matches) {
    parts.push(`Exact: ${table.wrongBits.filter(wrong => wrong === 0).length}.`,
        `They are nearest to ${new Set(table.matches).size} of the ${counted(truth.total, 'row')} of ${truth.name}.`);
  }
  return parts.join(' ');
}

function galleryTable(table, truth, parent) {
  const box = add(parent, 'div', {className: 'gallery'}, element('h3', {}, table.name));
  if (table.total === 0) {
    addNote(box, 'This table has no rows.');
    return;
  }
  addNote(box, gallerySummary(table, truth));
  const layout = pictureLayout(table.length, table.shape, GALLERY_STRIP);
  const controls = add(box, 'div', {className: 'controls'});
  const cards = add(box, 'div', {className: 'cards'});
  const orders = new Map([
    ['as in the table', (a, b) => a - b],
    ['by true pattern', (a, b) => table.matches[a] - table.matches[b] || table.wrongBits[a] - table.wrongBits[b]],
    ['worst first', (a, b) => table.wrongBits[b] - table.wrongBits[a]],
    ['best first', (a, b) => table.wrongBits[a] - table.wrongBits[b]],
  ]);
  let page = 0;
  const order = table.matches && chooser(controls, 'Order', [...orders.keys()], () => show(0));
  const search = element('input', {type: 'search', oninput: () => show(0)});
  const paged = table.rows.length > GALLERY_PAGE;
  add(controls, 'label', {hidden: !paged}, 'Name contains', search);
  const pager = add(controls, 'span', {className: 'pager', hidden: !paged});
  const previous = button(pager, 'Previous', () => show(page - 1));
  const place = add(pager, 'output');
  const next = button(pager, 'Next', () => show(page + 1));
  const save = button(controls, 'PNG', () => savePictures(cards, table.name), 'Save these pictures');
  colourKey(controls, layout, Boolean(table.matches));

  function show(wanted) {
    page = wanted;
    const sought = search.value.toLowerCase();
    const rows = [...table.rows.keys()].filter(row => table.names[row].toLowerCase().includes(sought));
    if (order) {
      rows.sort(orders.get(order.value));
    }
    const first = page * GALLERY_PAGE;
    const shown = rows.slice(first, first + GALLERY_PAGE);
    cards.replaceChildren(...shown.map(row => (table.matches ? comparedCard : plainCard)(table, row, layout, truth)));
    place.textContent = rows.length ? `${first + 1}–${first + shown.length} of ${rows.length}` : 'no such row';
    previous.disabled = page === 0;
    next.disabled = first + GALLERY_PAGE >= rows.length;
    save.disabled = rows.length === 0;
  }
  show(0);
}

blockTypes.set('gallery', (block, parent) => {
  const [first, ...others] = block.tables;
  const truth = {...first, places: new Map(first.indices.map((index, place) => [index, place]))};
  const matched = new Set(others.flatMap(table => table.matches ?? []));
  // A row that the page left out may be the match that seems to be missing.
  const complete = others.length > 0 && others.every(table => table.rows.length === table.total);
  const missed = new Set(complete ? first.indices.filter(index => !matched.has(index)) : []);
  const box = wideBlock(parent, block);
  // The comparisons are what the reader came for, so the truth alone comes last.
  [...others, {...first, missed}].forEach(table => galleryTable(table, truth, box));
});
