// Patterns: their bits, their overlaps and their pictures.

const PLUS = [29, 39, 51];
const MINUS = [255, 255, 255];
/** About halfway between the two in brightness, so that it stands out from both in grey too. */
const WRONG = [240, 110, 0];

/** A small image is enlarged by a whole factor up to the first size. Only one beyond the second is reduced. */
const [IMAGE_PIXELS, LARGEST_IMAGE_PIXELS] = [116, 360];

const SET_BITS = Uint8Array.from({length: 256}, (_, byte) => byte.toString(2).replaceAll('0', '').length);

/** Entry i is bit i mod 8 of byte i / 8, and a set bit is +1. */
function decodeBits(base64) {
  return Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
}

const bitAt = (bits, i) => bits[i >> 3] >> (i & 7) & 1;

/** a·b/N. */
function overlap(a, b, length) {
  let distance = 0;
  for (let i = 0; i < a.length; i++) {
    distance += SET_BITS[a[i] ^ b[i]];
  }
  return 1 - 2 * distance / length;
}

/**
 * Where the entries go, and how many screen pixels each gets. A long strip is folded, so that no entry is lost: to
 * about the strip's aspect, in lines that are a multiple of a round number.
 */
function pictureLayout(length, shape, strip) {
  if (shape) {
    const side = Math.max(shape.width, shape.height);
    const zoom = Math.max(Math.floor(IMAGE_PIXELS / side), Math.min(1, LARGEST_IMAGE_PIXELS / side));
    return {length, ...shape, zoom, tall: shape.height * zoom, strip: false};
  }
  const width = length <= strip.pixels / 2 ? length
    : strip.multiple * Math.ceil(Math.sqrt(strip.aspect * length) / strip.multiple);
  const height = Math.ceil(length / width);
  const zoom = Math.max(1, Math.floor(strip.pixels / width));
  return {length, width, height, zoom, tall: height === 1 ? 18 : height * zoom, strip: true};
}

/** A picture with one pixel for each entry, in the colour that the function gives. */
function picture(layout, colourAt, description) {
  const canvas = element('canvas', {width: layout.width, height: layout.height, title: description});
  canvas.setAttribute('role', 'img');
  canvas.style.width = `${layout.width * layout.zoom}px`;
  canvas.style.height = `${layout.tall}px`;
  const image = new ImageData(layout.width, layout.height);
  for (let i = 0; i < layout.length; i++) {
    image.data.set(colourAt(i), 4 * i);
    image.data[4 * i + 3] = 255;
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}

function patternPicture(layout, bits, description) {
  return picture(layout, i => bitAt(bits, i) ? PLUS : MINUS, description);
}

function colourKey(parent, layout, withWrong) {
  const key = add(parent, 'p', {className: 'note key'});
  for (const [colour, text] of [[PLUS, '+1'], [MINUS, '−1'], ...withWrong ? [[WRONG, 'wrong bit']] : []]) {
    add(key, 'i').style.background = `rgb(${colour})`;
    add(key, 'span', {}, text);
  }
  if (layout.strip && layout.height > 1) {
    add(key, 'span', {}, `A strip's ${layout.length} entries run in lines of ${layout.width}.`);
  }
}
