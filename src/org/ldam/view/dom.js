// Builds elements. Strings only ever become text nodes, so no name or title is read as HTML.

/** For each type of block, the function that draws it: (block, parent, title for a saved file). */
const blockTypes = new Map();

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function add(parent, tag, properties, ...children) {
  return parent.appendChild(element(tag, properties, ...children));
}

function button(parent, text, onclick, title = '') {
  return add(parent, 'button', {type: 'button', onclick, title}, text);
}

/** A labelled drop-down list. Read the choice from its selectedIndex. */
function chooser(parent, label, options, onchange) {
  const select = element('select', {name: label, onchange}, ...options.map(text => element('option', {}, text)));
  add(parent, 'label', {}, label, select);
  return select;
}

function checkBox(parent, label, checked, onchange) {
  const box = element('input', {type: 'checkbox', name: label, checked, onchange});
  add(parent, 'label', {}, box, label);
  return box;
}

function addNote(parent, text) {
  if (text) {
    add(parent, 'p', {className: 'note'}, text);
  }
}

/** A block as wide as its panel, under its title if it has one. */
function wideBlock(parent, block) {
  const box = add(parent, 'div', {className: 'wide'});
  if (block.title) {
    add(box, 'h3', {}, block.title);
  }
  return box;
}

function numberText(value, digits = 4) {
  if (!Number.isFinite(value)) {
    return '–';
  }
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size > 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded)).replaceAll('-', '−');
}

function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A bare number needs its noun; any other name stands alone. */
function called(noun, name) {
  return /^\d+$/.test(name) ? `${noun} ${name}` : name;
}

function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? letters.slice(0, most - 1).join('') + '…' : text;
}
