// Axes of numbers: where they end, and where their ticks fall.

const ROUND = [1, 2, 5, 10];
/** Forgives the rounding error in a number that was meant to be round. */
const HAIR = 1e-9;

const tidy = value => Number(value.toPrecision(12));
const decade = value => 10 ** Math.floor(Math.log10(value));
const roundUp = value => tidy(decade(value) * ROUND.find(n => n * decade(value) >= value * (1 - HAIR)));
const roundDown = value => tidy(decade(value) * ROUND.findLast(n => n * decade(value) <= value * (1 + HAIR)));

function extent(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function axisFrame(label, nameGap) {
  return {
    name: label,
    nameLocation: 'middle',
    nameGap,
    nameTextStyle: {color: INK, fontSize: 13},
    axisLine: {show: true, onZero: false, lineStyle: {color: MUTED}},
    axisTick: {show: true},
  };
}

/** The axis's own ends, or else the nearest round numbers outside the values. */
function logScale(axis, values) {
  const all = [...values, axis.min, axis.max].filter(Number.isFinite);
  const [low, high] = all.length ? extent(all) : [1, 10];
  const margin = low === high ? 2 : 1;
  return {min: axis.min ?? roundDown(low / margin), max: axis.max ?? roundUp(high * margin)};
}

/** The same, with the step between ticks, which is whole if the values are. */
function linearScale(axis, values) {
  let [low, high] = extent([...values, axis.min, axis.max].filter(Number.isFinite));
  if (!(high - low > 1e-6 * Math.abs(high))) {
    const middle = Number.isFinite(low) ? low : 0;
    const margin = Math.abs(middle) / 10 || 1;
    [low, high] = [middle - margin, middle + margin];
  }
  const whole = values.length > 0 && values.every(Number.isInteger) && (axis.counts || high - low > 1);
  const step = Math.max(whole ? 1 : 0, roundUp(((axis.max ?? high) - (axis.min ?? low)) / 8));
  return {
    min: axis.min ?? tidy(step * Math.floor(low / step + HAIR)),
    max: axis.max ?? tidy(step * Math.ceil(high / step - HAIR)),
    step,
    whole,
  };
}

function numberAxis(axis, nameGap, values) {
  const {min, max, step, whole} = (axis.log ? logScale : linearScale)(axis, values);
  const onTick = end => axis.log || Math.abs(end / step - Math.round(end / step)) < 1e-6;
  return {
    ...axisFrame(axis.label, nameGap),
    // Asked for few ticks but held to our step, the library takes that step, and finer ones after a zoom.
    ...axis.log ? {type: 'log'} : {type: 'value', splitNumber: 3, maxInterval: step, minInterval: whole ? 1 : 0},
    min,
    max,
    minorTick: {show: axis.log, splitNumber: 9},
    splitLine: {lineStyle: {color: '#e8ecef'}},
    axisLabel: {
      color: MUTED,
      hideOverlap: true,
      showMinLabel: onTick(min),
      showMaxLabel: onTick(max),
      formatter: value => numberText(value, 7),
    },
  };
}

/** Where the value lies along such an axis, from 0 to 1. */
function shareAlong({type, min, max}, value) {
  const scaled = type === 'log' ? Math.log : Number;
  return (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
}
