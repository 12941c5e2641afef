// Draws a panel, block by block.

const PANEL_VERSION = 1;

function showProblem(parent, message) {
  add(parent, 'p', {className: 'problem wide'}, message).setAttribute('role', 'alert');
}

/** A block that fails says so in its place, and the others are still drawn. */
function drawPanel(panel, parent) {
  const section = add(parent, 'section', {}, element('h2', {}, panel.title));
  if (panel.version > PANEL_VERSION) {
    showProblem(section, 'A newer release of LDAM saved this view. Update, or run the node again.');
    return section;
  }
  const grid = add(section, 'div', {className: 'blocks'});
  for (const block of panel.blocks) {
    try {
      if (!blockTypes.has(block.type)) {
        throw new Error(`this release of LDAM knows no "${block.type}"`);
      }
      blockTypes.get(block.type)(block, grid, panel.title);
    } catch (error) {
      console.error(error);
      showProblem(grid, `A part of this view could not be drawn: ${error.message}.`);
    }
  }
  return section;
}

/** Says that the page is complete, once the charts have been fitted to their final widths. */
function announceDrawn() {
  requestAnimationFrame(() => requestAnimationFrame(() => document.body.setAttribute('data-drawn', '')));
}
