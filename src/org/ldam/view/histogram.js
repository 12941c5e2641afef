// Histograms, from counts that were binned in Java.

/** The first series is plain. Each of the others is hatched at its own angle. */
function hatching(index) {
  const rotation = cyclic([Math.PI / 4, -Math.PI / 4, 0, Math.PI / 2], index + 3);
  return index === 0 ? null : {color: 'rgba(255,255,255,0.65)', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation};
}

function histogramOptions(block, width) {
  const {start, bins, series, stacked, marks} = block;
  const edge = bin => Number((start + bin * block.width).toPrecision(12));
  const totals = Array.from({length: bins}, (_, bin) => series.map(one => one.heights[bin])
      .reduce((a, b) => stacked ? a + b : Math.max(a, b), 0));
  return {
    ...legendAndGrid(series.map(one => one.name), width),
    xAxis: {...numberAxis(block.x, 28, [edge(0), edge(0.5), edge(bins)]), splitLine: {show: false}},
    yAxis: numberAxis({...block.y, min: 0}, 50, [...totals, ...markValues(marks, false)]),
    tooltip: tooltip(hovered => {
      const bin = hovered[0].dataIndex;
      return [
        `${block.x.label}: ${numberText(edge(bin), 7)} to ${numberText(edge(bin + 1), 7)}`,
        ...series.map(one => `${one.name}: ${numberText(one.heights[bin])}`),
      ];
    }, 'axis'),
    series: [
      ...series.map((one, s) => ({
        type: 'bar',
        name: seriesKey(s),
        stack: stacked ? 'all' : undefined,
        barGap: '-100%',
        barCategoryGap: '6%',
        itemStyle: {color: cyclic(COLOURS, s), opacity: stacked || series.length === 1 ? 1 : 0.6, decal: hatching(s)},
        data: one.heights.map((height, bin) => [edge(bin + 0.5), height]),
      })),
      markSeries(marks),
    ],
  };
}

blockTypes.set('histogram', (block, parent, fileTitle) => {
  chartFrame(parent, block.title, fileTitle, {note: block.note}).draw(width => histogramOptions(block, width));
});
