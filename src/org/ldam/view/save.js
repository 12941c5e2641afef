// Saves charts and pictures as files.

function download(blob, title, extension) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'chart';
  const href = URL.createObjectURL(blob);
  element('a', {href, download: `${name}.${extension}`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Draws the chart again, off the page and with the renderer that the format needs. */
function saveChart(chart, title, format) {
  const holder = element('div');
  const copy = echarts.init(holder, null, {
    renderer: format === 'svg' ? 'svg' : 'canvas',
    width: chart.getWidth(),
    height: chart.getHeight(),
    devicePixelRatio: 3,
  });
  copy.setOption({...chart.getOption(), backgroundColor: '#fff'});
  copy.getZr().flush();
  if (format === 'svg') {
    // The browser's serializer escapes text; the library's own does not.
    const text = new XMLSerializer().serializeToString(holder.querySelector('svg'));
    download(new Blob([text], {type: 'image/svg+xml'}), title, format);
    copy.dispose();
  } else {
    holder.querySelector('canvas').toBlob(blob => {
      download(blob, title, format);
      copy.dispose();
    });
  }
}

/** Saves the pictures in the box as one, laid out as they are on the page. */
function savePictures(box, title) {
  const [scale, margin] = [2, 8];
  const origin = box.getBoundingClientRect();
  const pictures = [...box.querySelectorAll('canvas')].map(canvas => [canvas, canvas.getBoundingClientRect()]);
  const reach = side => Math.max(...pictures.map(([, place]) => place[side]));
  const sheet = element('canvas', {
    width: scale * (reach('right') - origin.left + margin),
    height: scale * (reach('bottom') - origin.top + margin),
  });
  const pen = sheet.getContext('2d');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.scale(scale, scale);
  pen.imageSmoothingEnabled = false;
  pen.strokeStyle = '#c5ccd3';
  for (const [canvas, {left, top, width, height}] of pictures) {
    const place = [Math.round(left - origin.left), Math.round(top - origin.top), width, height];
    pen.strokeRect(...place);
    pen.drawImage(canvas, ...place);
  }
  sheet.toBlob(blob => download(blob, title, 'png'));
}
