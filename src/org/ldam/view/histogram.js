// Histograms, from counts that were binned in Java.

/** The first series is plain. Each of the others is hatched at its own angle. */
function hatching(index) {
  const rotation = cyclic([Math.PI / 4, -Math.PI / 4, 0, Math.PI / 2], index + 3);
  return index === 0 ? null : {color: 'rgba(255,255,255,0.65)', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation};
}

function histogramOptions(block, width) {
  const {x, series, stacked, marks} = block;
  // Empty bins at an open end keep a mark off the frame.
  const [first, last] = [x.min === null ? -2 : 0, x.max === null ? block.bins + 2 : block.bins];
  const bins = Array.from({length: last - first}, (_, place) => first + place);
  const edge = bin => tidy((Math.round(block.start / block.width) + bin) * block.width);
  const height = (one, bin) => one.heights[bin] ?? 0;
  const tops = bins.map(bin => series.map(one => height(one, bin))
      .reduce((a, b) => stacked ? a + b : Math.max(a, b), 0));
  return {
    ...legendAndGrid(series.map(one => one.name), width),
    // The library stacks bars only on categories, so they stand on an unseen axis as long as the one of numbers.
    xAxis: [
      {
        ...numberAxis({...x, min: edge(first), max: edge(last)}, 28, []),
        splitLine: {show: false},
        axisPointer: {show: false},
      },
      {type: 'category', show: false, data: bins.map(String), axisPointer: {type: 'shadow'}},
    ],
    yAxis: numberAxis({...block.y, min: 0, counts: true}, 50, [...tops, ...markValues(marks, false)]),
    tooltip: {
      ...tooltip(hovered => {
        const bin = bins[hovered[0].dataIndex];
        return [
          `${x.label}: ${numberText(edge(bin), 7)} to ${numberText(edge(bin + 1), 7)}`,
          ...series.map(one => `${one.name}: ${numberText(height(one, bin))}`),
        ];
      }, 'axis'),
      axisPointer: {axis: 'x'},
    },
    series: [
      ...series.map((one, s) => ({
        type: 'bar',
        name: seriesKey(s),
        xAxisIndex: 1,
        stack: stacked ? 'all' : undefined,
        barGap: '-100%',
        barCategoryGap: '6%',
        itemStyle: {color: cyclic(COLOURS, s), opacity: stacked || series.length === 1 ? 1 : 0.6, decal: hatching(s)},
        data: bins.map(bin => height(one, bin)),
      })),
      markSeries(marks),
    ],
  };
}

blockTypes.set('histogram', (block, parent, fileTitle) => {
  chartFrame(parent, block.title, fileTitle, {note: block.note}).draw(width => histogramOptions(block, width));
});
