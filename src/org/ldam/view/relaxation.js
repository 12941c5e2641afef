// The relaxation: a slider through one mixture's trace, which moves the pictures and the charts together.

const ENDINGS = {STATIONARY: ', where it was stationary', OSCILLATING: ', where it was in a cycle'};
const FRAME_MILLISECONDS = 120;
/** Stout, so that the layers fit side by side. */
const LAYER_STRIP = {pixels: 170, aspect: 3, multiple: 10};

function layerCards(trace, frame, layout) {
  const card = (name, bits, text) => element('figure', {className: 'card'},
      element('figcaption', {}, element('b', {}, name)), patternPicture(layout, bits, name),
      element('p', {className: 'verdict', title: text}, text));
  return [card('Mixture', trace.state, `ID ${trace.id}`), ...frame.states.map((bits, a) => {
    const k = nearest(frame.withReferences[a]);
    const [value, other] = trace.references.length
      ? [frame.withReferences[a][k], called('pattern', trace.referenceNames[k])]
      : [frame.withMixture[a], 'the mixture'];
    return card(`Layer ${trace.layers[a]}`, bits, `Overlap ${value.toFixed(2).replace('-', '−')} with ${other}`);
  })];
}

/** A button that steps the slider to its end, from the start if it is there already. */
function playButton(parent, slider, onstep) {
  let timer = null;
  const stop = () => {
    clearTimeout(timer);
    timer = null;
    play.textContent = 'Play';
  };
  const step = to => {
    slider.value = to;
    onstep();
    if (slider.value === slider.max) {
      stop();
    } else {
      play.textContent = 'Pause';
      timer = setTimeout(() => step(slider.valueAsNumber + 1), FRAME_MILLISECONDS);
    }
  };
  const play = button(parent, 'Play',
      () => timer === null ? step(slider.value === slider.max ? 0 : slider.valueAsNumber + 1) : stop());
  play.className = 'play';
}

blockTypes.set('relaxation', (block, parent) => {
  const box = wideBlock(parent, block);
  const layout = pictureLayout(block.length, block.shape, LAYER_STRIP);
  const first = block.mixtures[0];
  const controls = add(box, 'div', {className: 'controls sticky'});
  const mixture = chooser(controls, 'Mixture', block.mixtures.map(one => `ID ${one.id}`), showMixture);
  const slider = element('input', {type: 'range', min: 0, step: 1, oninput: showFrame});
  slider.setAttribute('aria-label', 'Sweep');
  playButton(controls, slider, showFrame);
  controls.append(slider);
  const place = add(controls, 'output');
  const log = checkBox(controls, 'Logarithmic time', first.frames.at(-1).sweep > 200, showCurves);
  const cards = add(box, 'div', {className: 'cards layers'});
  colourKey(box, layout, false);
  const grid = add(box, 'div', {className: 'blocks'});
  const referenced = first.references.length > 0;
  const frames = list => list.filter(Boolean).map(([title, make]) => ({make, ...chartFrame(grid, title, title)}));
  const maps = frames([
    referenced && ['Layers against the patterns, at this sweep', referenceMap],
    ['Layers against each other, at this sweep', layerMap],
  ]);
  const curves = frames([
    ['Energy', energyCurves],
    referenced && ['Overlap with the pattern where the layer ends', destinationCurves],
    ['Overlap with the mixture', mixtureCurves],
    referenced && ['One layer and its nearest patterns', layerCurves],
  ]);
  const layer = chooser(element('div'), 'Layer', first.frames[0].states.map((_, a) => String(a + 1)), showCurves);
  if (referenced) {
    curves.at(-1).caption.firstChild.after(layer.parentNode);
  }
  addNote(box, block.note);
  let trace;

  const now = () => trace.frames[slider.valueAsNumber];
  const cursor = () => [{label: '', vertical: true, value: sweepPlace(now().sweep, log.checked)}];

  function showCurves() {
    for (const {make, draw} of curves) {
      const chart = make(trace, log.checked, layer.selectedIndex);
      draw(width => curvesOptions({...chart, marks: cursor()}, width));
    }
  }

  function showFrame() {
    place.textContent = `Sweep ${now().sweep} of ${trace.frames.at(-1).sweep}${ENDINGS[trace.ending] ?? ''}`;
    cards.replaceChildren(...layerCards(trace, now(), layout));
    maps.forEach(({make, draw}) => draw(width => heatMapOptions(make(trace, now()), width)));
    curves.filter(({chart}) => chart.getOption())
        .forEach(({chart}) => chart.setOption({series: [markSeries(cursor())]}));
  }

  function showMixture() {
    trace = readTrace(block.mixtures[mixture.selectedIndex], block.length);
    slider.max = trace.frames.length - 1;
    slider.value = slider.max;
    showFrame();
    showCurves();
  }
  showMixture();
});
