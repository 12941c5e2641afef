// What all charts share: the frame, the palette, legends, marks and tooltips.

const INK = '#1d2733';
const MUTED = '#566270';
const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';

// Okabe and Ito's palette, less its yellow, which is faint on white. Symbols and dashes repeat what colour says.
// The three lists' lengths share no factor, so that long legends stay distinct.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333'];
// The symbols are paths because a legend stretches the library's own.
const SYMBOLS = [
  'M0 5A5 5 0 1 0 10 5A5 5 0 1 0 0 5Z',
  'M5 0L10 10H0Z',
  'M0 0H10V10H0Z',
  'M5 0L10 5L5 10L0 5Z',
  'M0 0H10L5 10Z',
  'M3 0H7V3H10V7H7V10H3V7H0V3H3Z',
  'M0 0H10L0 10H10Z',
  'M0 0L10 5L0 10Z',
].map(path => `path://${path}`);
const DASHES = ['solid', [7, 3], [2, 2], [9, 3, 2, 3], [13, 4]];

const cyclic = (list, index) => list[index % list.length];

/** An empty, titled frame. Its draw() takes a function from the width in pixels to the chart's options. */
function chartFrame(parent, title, fileTitle, {note = '', renderer = 'svg'} = {}) {
  const figure = add(parent, 'figure', {className: 'chart'});
  const caption = add(figure, 'figcaption', {}, element('h3', {}, title ?? ''));
  const area = add(figure, 'div', {className: 'plot'});
  area.setAttribute('role', 'img');
  area.setAttribute('aria-label', title ?? fileTitle);
  addNote(figure, note);
  const chart = echarts.init(area, null, {renderer, width: area.clientWidth || 480, height: area.clientHeight || 340});
  for (const format of ['png', 'svg']) {
    button(caption, format.toUpperCase(), () => saveChart(chart, title ?? fileTitle, format), 'Save this chart');
  }
  let options = null;
  const redraw = () => chart.setOption(
      {animation: false, textStyle: {fontFamily: FONT, color: INK}, ...options(chart.getWidth())}, {notMerge: true});
  const fit = () => {
    if (area.clientWidth > 0 && area.clientWidth !== chart.getWidth()) {
      chart.resize({width: area.clientWidth, height: area.clientHeight});
      if (options) {
        redraw();
      }
    }
  };
  new ResizeObserver(fit).observe(area);
  return {
    chart,
    caption,
    draw(forWidth) {
      options = null;
      fit();
      options = forWidth;
      redraw();
    },
  };
}

// The library looks series up by name, and reads braces in a label's template. So it gets our own keys, and
// users' words reach it only as what a formatter returns.
const seriesKey = index => `s${index}`;

/** The legend and the plot's margins, which leave room for as many lines as the legend needs. */
function legendAndGrid(names, width, itemWidth = 26) {
  const itemGap = 14;
  const labels = names.map(name => shortened(name, 40));
  const show = names.length > 1;
  let [lines, used] = [show ? 1 : 0, 0];
  for (const label of show ? labels : []) {
    const needed = echarts.format.getTextRect(label, `12px ${FONT}`).width + itemWidth + itemGap + 5;
    [lines, used] = used > 0 && used + needed > width - 10 ? [lines + 1, needed] : [lines, used + needed];
  }
  return {
    legend: {
      show,
      type: lines > 4 ? 'scroll' : 'plain',
      top: 0,
      itemWidth,
      itemGap,
      itemHeight: 10,
      textStyle: {color: INK},
      data: names.map((_, index) => seriesKey(index)),
      formatter: key => labels[Number(key.slice(1))],
    },
    grid: {left: 68, right: 24, bottom: 46, top: 24 + 25 * (lines > 4 ? 1 : lines)},
  };
}

/** A series with no points that carries the marks, so that they stay when the legend hides the others. */
function markSeries(marks) {
  return {
    id: 'marks',
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      precision: 12,
      lineStyle: {color: INK, type: 'dashed', width: 1.2},
      data: marks.map(({label, vertical, value, corner = 'insideEndTop'}) => ({
        [vertical ? 'xAxis' : 'yAxis']: value,
        label: {position: vertical ? 'end' : corner, color: INK, formatter: () => label},
      })),
    },
  };
}

const markValues = (marks, vertical) => marks.filter(mark => mark.vertical === vertical).map(mark => mark.value);

/** A tooltip of the lines that the function returns. It is built of nodes, since a string would be read as HTML. */
function tooltip(lines, trigger = 'item') {
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    className: 'tooltip',
    formatter: hovered => element('div', {}, ...lines(hovered).map(line => element('div', {}, line))),
  };
}

/** Ctrl and the wheel zoom along x, and dragging pans. The plain wheel is left to scroll the page. */
function zoomAlongX(frame) {
  frame.chart.getDom().addEventListener('wheel', event => event.ctrlKey || event.stopPropagation(), {capture: true});
  return [{type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl'}];
}
