// The charts of one traced mixture, as blocks for the general charts to draw.

/** The mixture with its bits decoded, and each layer's overlaps in each frame. */
function readTrace(mixture, length) {
  const state = decodeBits(mixture.state);
  const references = mixture.references.map(decodeBits);
  const frames = mixture.frames.map(frame => {
    const states = frame.states.map(decodeBits);
    const withReferences = states.map(layer => references.map(other => overlap(layer, other, length)));
    return {...frame, states, withReferences, withMixture: states.map(layer => overlap(layer, state, length))};
  });
  return {...mixture, length, state, frames, layers: frames[0].states.map((_, a) => String(a + 1))};
}

/** The index of the largest overlap, of either sign. */
function nearest(overlaps) {
  return overlaps.reduce((best, value, k) => Math.abs(value) > Math.abs(overlaps[best]) ? k : best, 0);
}

const sweepPlace = (sweep, log) => log ? sweep + 1 : sweep;

/** Takes each line as its name, a function from a frame to its value, and optionally its look. */
function againstTime(trace, log, y, lines) {
  const x = trace.frames.map(frame => sweepPlace(frame.sweep, log));
  return {
    x: {label: log ? '1 + sweep' : 'Sweep', log},
    y,
    series: lines.map(([name, value, look], colour) =>
      ({name, style: 'line', colour, x, y: trace.frames.map(value), ...look})),
    marks: [],
  };
}

function energyCurves(trace, log) {
  const layers = trace.layers.map((name, a) => [`Layer ${name}`, frame => frame.energies[a]]);
  const mean = ['Mean', frame => frame.meanEnergy, {colour: 0, ink: '#000', width: 3}];
  return againstTime(trace, log, {label: 'Energy of the layer / N'}, layers.length > 1 ? [...layers, mean] : layers);
}

function mixtureCurves(trace, log) {
  return againstTime(trace, log, {label: 'Overlap σ·x/N', max: 1},
      trace.layers.map((name, a) => [`Layer ${name}`, frame => frame.withMixture[a]]));
}

function destinationCurves(trace, log) {
  return againstTime(trace, log, {label: 'Overlap |σ·ξ|/N', min: 0, max: 1}, trace.layers.map((name, a) => {
    const k = nearest(trace.frames.at(-1).withReferences[a]);
    return [`Layer ${name} → ${trace.referenceNames[k]}`, frame => Math.abs(frame.withReferences[a][k])];
  }));
}

/** One layer against the references that it ever comes closest to: as many as there are colours. */
function layerCurves(trace, log, layer) {
  const peaks = trace.referenceNames.map((_, k) =>
    extent(trace.frames.map(frame => Math.abs(frame.withReferences[layer][k])))[1]);
  const closest = [...peaks.keys()].sort((a, b) => peaks[b] - peaks[a]).slice(0, COLOURS.length);
  return againstTime(trace, log, {label: 'Overlap σ·ξ/N', min: -1, max: 1},
      closest.map(k => [called('Pattern', trace.referenceNames[k]), frame => frame.withReferences[layer][k]]));
}

function layersAgainst(trace, x, label, values) {
  return {x, y: {label: 'Layer', names: trace.layers}, colour: {label, min: -1, max: 1}, values, topDown: true};
}

function referenceMap(trace, frame) {
  return layersAgainst(trace, {label: 'Reference pattern', names: trace.referenceNames}, 'Overlap σ·ξ/N',
      frame.withReferences);
}

function layerMap(trace, frame) {
  return layersAgainst(trace, {label: 'Layer', names: trace.layers}, 'Overlap σ·σ′/N',
      frame.states.map(a => frame.states.map(b => overlap(a, b, trace.length))));
}
