// Draws every figure.chart of the page with Chart.js, from the figure that the server composed.
import { FONT, NAME_ROW, drawArea, drawNamesOnTop, drawNotes } from './chart-overlay.js';

/** @typedef {import('./chart-types.js').Figure} Figure */
/** @typedef {import('./chart-types.js').Scale} Scale */
/** @typedef {import('./chart-types.js').Drawn} Drawn */

const NARROW = 520;
const LOW = 230;
const DIGIT_WIDTH = 7;
const SHORTEST_DRAG = 8;
const POINT_STYLES = { CIRCLE: 'circle', SQUARE: 'rect', TRIANGLE: 'triangle', DIAMOND: 'rectRot', CROSS: 'crossRot', RING: 'circle', PLUS: 'cross' };
const LIBRARY = '/webjars/chart.js/4.4.9/dist/chart.umd.js';

await import(LIBRARY);
const { Chart } = /** @type {{Chart: new (canvas: HTMLCanvasElement, config: object) => Drawn}} */ (/** @type {unknown} */ (window));

/** @param {Scale} scale @param {number} value @param {string} locale */
function word(scale, value, locale) {
  if (scale.kind === 'NUMBER' || scale.kind === 'CATEGORY') {
    const digits = { minimumFractionDigits: scale.decimals, maximumFractionDigits: scale.decimals };
    return `${value.toLocaleString(locale, digits)} ${scale.unit}`;
  }
  const [year, month, day, hour, minute, second] = new Date(value * 1000).toISOString().split(/\D/);
  const parts = scale.kind === 'MONTH' ? [year, month] : [year, month, day];
  const date = locale === 'ru' ? parts.reverse().join('.') : parts.join('-');
  return scale.kind === 'TIME' ? `${date} ${hour}:${minute}${second === '00' ? '' : `:${second}`}` : date;
}

/** @param {string} label @param {number} longest */
function wrap(label, longest) {
  return label.match(new RegExp(`\\S.{0,${longest}}(?= |$)|\\S+`, 'g')) ?? [label];
}

/** Too small for an axis's name to stand along it. @param {Drawn} chart */
function isSmall(chart) {
  return chart.width < NARROW || chart.height < LOW;
}

/** @param {Scale} scale @param {'bottom' | 'left' | 'right'} position */
function axis(scale, position) {
  const named = scale.kind === 'CATEGORY';
  return {
    type: 'linear',
    position,
    min: scale.min,
    max: scale.max,
    reverse: scale.downwards,
    border: { color: scale.colour },
    grid: { drawOnChartArea: position !== 'right' && !named, color: '#e3e7eb', tickLength: 4 },
    title: { display: !named, text: scale.name, color: scale.colour, font: { family: FONT } },
    beforeUpdate: (/** @type {{chart: Drawn, options: {title: {display: boolean}}}} */ drawn) => {
      drawn.options.title.display = !named && (position === 'bottom' || !isSmall(drawn.chart));
    },
    afterBuildTicks: (/** @type {{ticks: {value: number}[], maxWidth: number}} */ drawn) => {
      const room = (Math.max(...scale.ticks.map((tick) => tick.label.length)) * DIGIT_WIDTH + 10) * scale.ticks.length;
      const stride = position === 'bottom' ? Math.max(1, Math.ceil(room / Math.max(1, drawn.maxWidth))) : 1;
      drawn.ticks = scale.ticks.filter((_, index) => index % stride === 0).map(({ value }) => ({ value }));
    },
    ticks: {
      color: scale.colour,
      font: { family: FONT, size: 11 },
      maxRotation: 0,
      autoSkip: false,
      /** @this {{chart: Drawn}} @param {number} value */
      callback(value) {
        const label = scale.ticks.find((tick) => tick.value === value)?.label ?? '';
        return named ? wrap(label, this.chart.width < NARROW ? 18 : 40) : label;
      },
    },
  };
}

/** @param {import('./chart-types.js').Trace} trace @param {number} index */
function dataset({ label, scale, points, stroke, marker, radius }, index) {
  const cloud = marker !== null && radius < 2;
  return {
    label,
    data: points,
    yAxisID: `y${scale}`,
    order: -index,
    clip: stroke.width > 0 ? 1 : 6,
    showLine: stroke.width > 0,
    borderColor: stroke.colour,
    borderWidth: stroke.width,
    borderDash: stroke.dash,
    borderJoinStyle: 'round',
    backgroundColor: marker === 'RING' ? '#fff' : stroke.colour + (cloud ? '70' : ''),
    pointStyle: POINT_STYLES[marker ?? 'CIRCLE'],
    pointRadius: marker === 'CIRCLE' || marker === 'RING' ? radius : radius * 1.35,
    pointBorderWidth: cloud ? 0 : 1.6,
    pointHoverRadius: label ? 5 : 0,
  };
}

/**
 * Dragging over a range of x follows the figure's link.
 * @param {HTMLCanvasElement} canvas @param {Drawn} chart @param {Scale} scale @param {string} link
 */
function zoomByDragging(canvas, chart, scale, link) {
  /** @type {number | null} */
  let start = null;
  const within = (/** @type {PointerEvent} */ event) => Math.max(chart.chartArea.left, Math.min(chart.chartArea.right, event.offsetX));
  const asParameter = (/** @type {number} */ pixel) => {
    const value = chart.scales.x.getValueForPixel(pixel);
    return scale.kind === 'NUMBER' ? String(value) : new Date(value * 1000).toISOString().slice(0, scale.kind === 'TIME' ? 19 : 10);
  };
  canvas.addEventListener('pointerdown', (event) => {
    start = within(event);
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener('pointercancel', () => (start = null));
  canvas.addEventListener('pointermove', (event) => {
    if (start === null) return;
    chart.draw();
    chart.ctx.fillStyle = '#14569c30';
    chart.ctx.fillRect(start, chart.chartArea.top, within(event) - start, chart.chartArea.bottom - chart.chartArea.top);
  });
  canvas.addEventListener('pointerup', (event) => {
    if (start !== null && Math.abs(within(event) - start) >= SHORTEST_DRAG) {
      const [from, to] = [Math.min(start, within(event)), Math.max(start, within(event))].map(asParameter);
      location.assign(link.replace('{from}', from).replace('{to}', to));
    }
    start = null;
  });
}

/**
 * A click on a bar, or on its name, follows that row's link.
 * @param {HTMLCanvasElement} canvas @param {Drawn} chart @param {Scale} rows @param {string[]} links
 */
function followRows(canvas, chart, rows, links) {
  canvas.addEventListener('click', (event) => {
    const value = chart.scales.y0.getValueForPixel(event.offsetY);
    const link = links[rows.ticks.findIndex((tick) => Math.abs(tick.value - value) <= 0.5)];
    if (link) location.assign(link);
  });
}

/** @param {HTMLElement} element @param {HTMLCanvasElement} canvas @param {Figure} figure */
function draw(element, canvas, figure) {
  /** @type {Set<number>} */
  const hidden = new Set();
  const namesOnTop = (/** @type {Drawn} */ chart) => isSmall(chart) && figure.upright[0].kind !== 'CATEGORY';
  const upright = figure.upright.map((scale, index) => [`y${index}`, axis(scale, index === 0 ? 'left' : 'right')]);
  const chart = new Chart(canvas, {
    type: 'scatter',
    data: { datasets: figure.traces.map(dataset) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'nearest', intersect: false },
      layout: {
        autoPadding: false,
        padding: (/** @type {{chart: Drawn}} */ { chart }) => ({
          top: 8 + (namesOnTop(chart) ? NAME_ROW * Math.max(1, figure.upright.length - 1) : 0),
          right: figure.notes.some((note) => note.placing === 'BAR_END') ? 24 : 4,
        }),
      },
      scales: { x: axis(figure.across, 'bottom'), ...Object.fromEntries(upright) },
      plugins: {
        legend: { display: false },
        tooltip: {
          displayColors: false,
          filter: (/** @type {{datasetIndex: number}} */ item, /** @type {number} */ index) => index === 0 && figure.traces[item.datasetIndex].label !== '',
          callbacks: {
            title: (/** @type {{datasetIndex: number}[]} */ items) => items.map((item) => figure.traces[item.datasetIndex].label),
            label: (/** @type {{datasetIndex: number, parsed: {x: number, y: number}}} */ { datasetIndex, parsed }) => {
              const { tip, scale } = figure.traces[datasetIndex];
              return tip ?? `${word(figure.across, parsed.x, figure.locale)}: ${word(figure.upright[scale], parsed.y, figure.locale)}`;
            },
          },
        },
      },
    },
    plugins: [
      {
        id: 'overlay',
        beforeDatasetsDraw: (/** @type {Drawn} */ drawn) => figure.areas.filter((area) => !hidden.has(area.key)).forEach((area) => drawArea(drawn, area)),
        afterDatasetsDraw: (/** @type {Drawn} */ drawn) => {
          drawNotes(drawn, figure.notes.filter((note) => !hidden.has(note.key)));
          if (namesOnTop(drawn)) drawNamesOnTop(drawn, figure);
        },
      },
    ],
  });
  element.querySelectorAll('.chart-legend button').forEach((button, key) =>
    button.addEventListener('click', () => {
      if (!hidden.delete(key)) hidden.add(key);
      button.setAttribute('aria-pressed', String(!hidden.has(key)));
      figure.traces.forEach((trace, index) => chart.setDatasetVisibility(index, !hidden.has(trace.key)));
      chart.update();
    }),
  );
  if (figure.zoomLink) zoomByDragging(canvas, chart, figure.across, figure.zoomLink);
  if (element.dataset.links) followRows(canvas, chart, figure.upright[0], element.dataset.links.split(' '));
}

for (const element of document.querySelectorAll('figure.chart')) {
  const canvas = element.querySelector('canvas');
  if (element instanceof HTMLElement && canvas?.parentElement && element.dataset.figure) {
    canvas.parentElement.hidden = false;
    draw(element, canvas, JSON.parse(element.dataset.figure));
  }
}
