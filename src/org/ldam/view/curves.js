// Curves and points, with error bars.

const fitsAxis = (axis, value) => Number.isFinite(value) && (!axis.log || value > 0);

function curveSeries(series, index, points) {
  const color = series.ink ?? cyclic(COLOURS, series.colour);
  const common = {
    name: seriesKey(index),
    data: points,
    itemStyle: {color},
    symbol: cyclic(SYMBOLS, series.colour),
    symbolSize: points.length > 150 ? 5 : 8,
  };
  if (series.style === 'points') {
    return {...common, type: 'scatter', z: 3 + 1 / (1 + index)};
  }
  const lineStyle = {color, width: series.width ?? 1.8, type: cyclic(DASHES, series.colour)};
  // A plain line keeps unseen symbols, because a tooltip needs something to point at.
  const plain = series.style === 'line' && points.length > 1;
  return {...common, type: 'line', lineStyle, ...plain ? {showSymbol: false, itemStyle: {color, opacity: 0}} : {}};
}

function errorBars(series, index, points) {
  const style = {stroke: cyclic(COLOURS, series.colour), lineWidth: 1.2};
  const line = (x1, y1, x2, y2) => ({type: 'line', shape: {x1, y1, x2, y2}, style});
  return {
    type: 'custom',
    name: seriesKey(index),
    silent: true,
    clip: true,
    tooltip: {show: false},
    itemStyle: {color: style.stroke},
    data: points.filter(([, y, error]) => y !== null && error > 0),
    renderItem({coordSys}, api) {
      const [x, top] = api.coord([api.value(0), api.value(1) + api.value(2)]);
      // A bar that passes zero runs off the foot of a logarithmic axis.
      const low = api.coord([api.value(0), api.value(1) - api.value(2)])[1];
      const bottom = Number.isFinite(low) ? low : coordSys.y + coordSys.height + 2;
      return {
        type: 'group',
        children: [line(x, top, x, bottom), line(x - 4, top, x + 4, top), line(x - 4, bottom, x + 4, bottom)],
      };
    },
  };
}

/** The end and the side of a level mark where its label hides the fewest points. */
function clearestCorner(mark, points, xAxis, yAxis) {
  const level = shareAlong(yAxis, mark.value);
  const crowd = ([, end, side]) => (Math.abs(level + 0.04 * side - 0.5) > 0.5 ? Infinity : 0)
      + points.filter(([x, y]) => Math.abs(shareAlong(xAxis, x) - end) < 0.25
          && Math.abs(shareAlong(yAxis, y) - level - 0.05 * side) < 0.06).length;
  return [['insideEndTop', 1, 1], ['insideStartTop', 0, 1], ['insideEndBottom', 1, -1], ['insideStartBottom', 0, -1]]
      .reduce((best, corner) => crowd(corner) < crowd(best) ? corner : best)[0];
}

function curvesOptions(block, width) {
  const {x, y, series, marks} = block;
  const points = series.map(one => one.x
      .map((at, i) => [at, fitsAxis(y, one.y[i]) ? one.y[i] : null, one.errors?.[i] ?? 0])
      .filter(([at]) => fitsAxis(x, at)));
  const drawn = points.flat().filter(([, value]) => value !== null);
  const reach = drawn.flatMap(([, value, error]) => [value - error, value, value + error]);
  const nameOf = hovered => series[Number(hovered.seriesName.slice(1))].name;
  const describe = hovered => {
    const [, value, error] = hovered.value;
    return `${nameOf(hovered)}: ${numberText(value, 5)}${error > 0 ? ' ± ' + numberText(error, 2) : ''}`;
  };
  const xAxis = numberAxis(x, 28, [...drawn.map(([at]) => at), ...markValues(marks, true)]);
  const yAxis = numberAxis(y, 50, [...reach.filter(value => fitsAxis(y, value)), ...markValues(marks, false)]);
  return {
    ...legendAndGrid(series.map(one => one.name), width, series.every(one => one.style === 'points') ? 10 : 22),
    xAxis,
    yAxis,
    tooltip: tooltip(all => {
      const hovered = all.filter(one => one.seriesType !== 'custom');
      return [`${x.label}: ${numberText(all[0].value[0], 6)}`, ...hovered.map(describe)];
    }, 'axis'),
    series: [
      ...series.map((one, s) => curveSeries(one, s, points[s])),
      ...series.flatMap((one, s) => one.errors ? [errorBars(one, s, points[s])] : []),
      markSeries(marks.map(mark => mark.vertical ? mark
        : {...mark, corner: clearestCorner(mark, drawn, xAxis, yAxis)})),
    ],
  };
}

blockTypes.set('curves', (block, parent, fileTitle) => {
  const frame = chartFrame(parent, block.title, fileTitle, {note: block.note});
  const dataZoom = zoomAlongX(frame);
  frame.draw(width => ({...curvesOptions(block, width), dataZoom}));
});
