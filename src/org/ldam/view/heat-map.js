// Heat maps with a colour bar. Cells that have the room show their value too.

// One scale darkens as the value rises. The other darkens away from zero, to orange below and to blue above.
const RISING = ['#f7fbff', '#c6dbef', '#6baed6', '#2171b5', '#08306b'];
const DIVERGING = ['#8a3300', '#e8964f', '#fbfbfb', '#5fa6d3', '#08306b'];
/** Beyond this, an element for each cell is slow. */
const MOST_SVG_CELLS = 2500;

function colourScale({colour, values}) {
  const {min, max} = linearScale(colour, values.flat());
  const reach = Math.max(-min, max);
  return min < 0 && max > 0
    ? {min: -reach, max: reach, colours: DIVERGING, dark: value => Math.abs(value) > 0.7 * reach}
    : {min, max, colours: RISING, dark: value => value > min + 0.62 * (max - min)};
}

function nameAxis({label, names}, nameGap, most) {
  return {
    ...axisFrame(label, nameGap),
    type: 'category',
    data: names.map((_, index) => String(index)),
    axisTick: {alignWithLabel: true},
    axisLabel: {color: MUTED, formatter: index => shortened(names[Number(index)], most)},
  };
}

function heatMapOptions(block, width) {
  const {x, y, values, details} = block;
  const scale = colourScale(block);
  const names = y.names.map(name => echarts.format.getTextRect(shortened(name, 14), `12px ${FONT}`).width);
  const nameGap = Math.max(12, extent(names)[1]) + 16;
  const grid = {left: nameGap + 22, right: 84, top: 14, bottom: 46};
  const roomy = (width - grid.left - grid.right) / x.names.length >= 34 && y.names.length <= 16;
  const whole = scale.max - scale.min >= 0.5 && scale.max - scale.min <= 2;
  const cellText = ([column, row]) => {
    const value = values[row][column];
    const text = whole && value !== null ? value.toFixed(2).replace(/^-(?=0\.00)/, '').replace('-', '−')
      : numberText(value, 3);
    return details ? `${text}\n${details[row][column]}` : text;
  };
  const cells = values.flatMap((row, r) => row.map((value, c) => ({
    value: [c, r, value ?? scale.min],
    ...value === null ? {itemStyle: {color: 'transparent'}} : {},
    ...roomy ? {label: {color: value !== null && scale.dark(value) ? '#fff' : INK}} : {},
  })));
  return {
    grid,
    xAxis: nameAxis(x, 28, 14),
    yAxis: {...nameAxis(y, nameGap, 14), inverse: Boolean(block.topDown)},
    visualMap: {
      min: scale.min,
      max: scale.max,
      inRange: {color: scale.colours},
      text: [numberText(scale.max), numberText(scale.min)],
      formatter: value => numberText(value, 3),
      textStyle: {color: MUTED},
      hoverLink: false,
      right: 26,
      top: 'middle',
      itemWidth: 14,
      itemHeight: 200,
    },
    graphic: [{
      type: 'text',
      right: 4,
      top: 'middle',
      rotation: Math.PI / 2,
      silent: true,
      style: {text: block.colour.label, fill: INK, font: `13px ${FONT}`},
    }],
    tooltip: tooltip(({value: [column, row]}) => [
      `${x.label}: ${x.names[column]}`,
      `${y.label}: ${y.names[row]}`,
      `${block.colour.label}: ${numberText(values[row][column])}`,
    ]),
    series: [{
      type: 'heatmap',
      data: cells,
      progressive: 0,
      itemStyle: roomy ? {borderColor: '#fff', borderWidth: 1} : {},
      emphasis: {itemStyle: {borderColor: INK, borderWidth: 1}},
      label: {show: roomy, fontSize: details ? 14 : 11, lineHeight: details && 20, formatter: c => cellText(c.value)},
    }],
  };
}

blockTypes.set('heatMap', (block, parent, fileTitle) => {
  const renderer = block.x.names.length * block.y.names.length > MOST_SVG_CELLS ? 'canvas' : 'svg';
  chartFrame(parent, block.title, fileTitle, {note: block.note, renderer}).draw(width => heatMapOptions(block, width));
});
