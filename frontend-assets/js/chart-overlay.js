// What Chart.js does not draw itself: areas, hatching and words on the plot. FigureSvg does the same on paper.

/** @typedef {import('./chart-types.js').Figure} Figure */
/** @typedef {import('./chart-types.js').Drawn} Drawn */

export const FONT = 'system-ui, sans-serif';
export const NAME_ROW = 15;
const HATCH_PITCH = 8;

/** @param {Drawn} chart @param {import('./chart-types.js').Area} area */
export function drawArea(chart, { scale, corners, fill }) {
  const { ctx, chartArea } = chart;
  const xs = corners.map((corner) => chart.scales.x.getPixelForValue(corner.x));
  const ys = corners.map((corner) => chart.scales[`y${scale}`].getPixelForValue(corner.y));
  ctx.save();
  ctx.beginPath();
  ctx.rect(chartArea.left, chartArea.top, chartArea.right - chartArea.left, chartArea.bottom - chartArea.top);
  ctx.clip();
  ctx.beginPath();
  xs.forEach((x, index) => ctx.lineTo(x, ys[index]));
  ctx.closePath();
  ctx.fillStyle = ctx.strokeStyle = fill.colour;
  ctx.globalAlpha = fill.opacity;
  ctx.fill();
  ctx.globalAlpha = 1;
  ctx.lineWidth = fill.outlined ? 0.8 : 0.4;
  if (fill.outlined) ctx.stroke();
  if (fill.hatch !== 'NONE') {
    ctx.clip();
    ctx.beginPath();
    const [top, bottom, right] = [Math.min(...ys), Math.max(...ys), Math.max(...xs)];
    for (let x = Math.min(...xs) - (bottom - top); x < right; x += HATCH_PITCH) {
      if (fill.hatch !== 'FALLING') {
        ctx.moveTo(x, bottom);
        ctx.lineTo(x + bottom - top, top);
      }
      if (fill.hatch !== 'RISING') {
        ctx.moveTo(x, top);
        ctx.lineTo(x + bottom - top, bottom);
      }
    }
    ctx.stroke();
  }
  ctx.restore();
}

/** @param {Drawn} chart @param {import('./chart-types.js').Note[]} notes */
export function drawNotes(chart, notes) {
  const { ctx, chartArea } = chart;
  /** @type {{x: number, y: number}[]} */
  const tags = [];
  for (const note of notes) {
    const x = chart.scales.x.getPixelForValue(note.x);
    const y = chart.scales[`y${note.scale}`].getPixelForValue(note.y);
    ctx.save();
    ctx.font = note.placing === 'LINE_END' ? `bold 13px ${FONT}` : `11px ${FONT}`;
    if (note.placing === 'LINE_END') {
      const spot = placeTag(chartArea, x, y, ctx.measureText(note.text).width, tags);
      tags.push(spot);
      ctx.translate(spot.x, spot.y);
    } else if (note.placing === 'ABOVE_RIGHT') {
      ctx.translate(x + 5, y < chartArea.top + 16 ? y + 13 : y - 4);
    } else if (note.placing === 'BAR_END') {
      ctx.translate(Math.min(x + 4, chart.width - ctx.measureText(note.text).width - 1), y + 4);
    } else {
      ctx.translate(note.placing === 'UPRIGHT_AFTER' ? x + 13 : x - 4, y - 5);
      ctx.rotate(-Math.PI / 2);
    }
    Object.assign(ctx, { fillStyle: note.colour, strokeStyle: '#fff', lineWidth: 3, lineJoin: 'round', textAlign: 'left' });
    ctx.strokeText(note.text, 0, 0);
    ctx.fillText(note.text, 0, 0);
    ctx.restore();
  }
}

/**
 * After the line's end where there is room, else over it; moved off any tag already there.
 * @param {Drawn['chartArea']} plot @param {number} x @param {number} y @param {number} width
 * @param {{x: number, y: number}[]} tags
 */
function placeTag(plot, x, y, width, tags) {
  const fits = x + 4 + width < plot.right;
  const left = fits ? x + 4 : plot.right - width - 3;
  const wanted = Math.max(plot.top + 13, Math.min(plot.bottom - 4, fits ? y + 4 : y - 7));
  const isTaken = (/** @type {number} */ base) =>
    base < plot.top + 12 ||
    base > plot.bottom - 3 ||
    tags.some((tag) => Math.abs(tag.y - base) < 13 && Math.abs(tag.x - left) < Math.max(width, 40));
  let base = wanted;
  for (let attempt = 1; attempt < 12 && isTaken(base); attempt++) {
    base = wanted + (attempt % 2 === 0 ? -1 : 1) * Math.ceil(attempt / 2) * 7;
  }
  return { x: left, y: base };
}

/**
 * In a small chart the axes' names stand over the plot, where they take none of its width.
 * @param {Drawn} chart @param {Figure} figure
 */
export function drawNamesOnTop({ ctx, width }, figure) {
  ctx.save();
  ctx.font = `12px ${FONT}`;
  figure.upright.forEach((scale, index) => {
    ctx.fillStyle = scale.colour;
    ctx.textAlign = index === 0 ? 'left' : 'right';
    const indent = index === 0 ? 0 : width - (figure.upright.length - 1 - index) * 30;
    ctx.fillText(scale.name, indent, 11 + (index === 0 ? 0 : figure.upright.length - 1 - index) * NAME_ROW);
  });
  ctx.restore();
}
