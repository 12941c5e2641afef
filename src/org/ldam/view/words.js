// The blocks that hold only words: headings, paragraphs, headline figures, tables and links.

blockTypes.set('heading', (block, parent) => add(parent, 'h3', {className: 'wide heading'}, block.text));

blockTypes.set('text', (block, parent) => {
  const box = wideBlock(parent, block);
  block.paragraphs.forEach(text => add(box, 'p', {}, text));
});

blockTypes.set('facts', (block, parent) => {
  const list = add(wideBlock(parent, block), 'dl', {className: 'facts'});
  for (const {label, value} of block.facts) {
    add(list, 'div', {}, element('dt', {}, label), element('dd', {}, value));
  }
});

blockTypes.set('table', (block, parent) => {
  const numeric = block.header.map((_, c) => block.rows.every(row => /^[-−–+±.\d\seE%]*$/.test(row[c])));
  const cells = (tag, row) => row.map((text, c) => element(tag, {className: numeric[c] ? 'number' : ''}, text));
  const table = add(add(wideBlock(parent, block), 'div', {className: 'scrolls'}), 'table');
  add(add(table, 'thead'), 'tr', {}, ...cells('th', block.header));
  const body = add(table, 'tbody');
  block.rows.forEach(row => add(body, 'tr', {}, ...cells('td', row)));
});

blockTypes.set('links', (block, parent) => {
  const list = add(wideBlock(parent, block), 'ul', {className: 'links'});
  for (const {text, file} of block.links) {
    // Encoded and under ./, a file's name cannot be taken for a scheme or a host.
    const href = './' + file.split('/').map(encodeURIComponent).join('/');
    add(list, 'li', {}, element('a', {href}, text));
  }
});
