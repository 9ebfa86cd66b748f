// Draws the wells of the map page with Leaflet, on the administrator's tiles or on a plain ground.

/** @typedef {{id: number, geometry: {coordinates: [number, number]}, properties: {intake: string, number: string, decision: string, tone: string}}} Well */
/** @typedef {{addTo: (map: LeafletMap) => Layer, on: (event: string, listener: (event: {originalEvent: KeyboardEvent}) => void) => Layer}} Layer */
/** @typedef {{fitBounds: (points: number[][], options: object) => void}} LeafletMap */
/**
 * @typedef {object} Leaflet
 * @property {(element: HTMLElement, options: object) => LeafletMap} map
 * @property {(address: string, options: object) => Layer} tileLayer
 * @property {(point: number[], options: object) => Layer} marker
 * @property {(options: object) => object} divIcon
 * @property {{zoom: (options: object) => Layer, scale: (options: object) => Layer}} control
 */

const LIBRARY = '/webjars/leaflet/1.9.4/dist/leaflet.js';
const MARK_PX = 16;
const MOST_NAMES = 30;
const TONES = ['good', 'neutral', 'warn', 'bad'];

/** @param {HTMLElement} element @param {Leaflet} L */
function draw(element, L) {
  const { wells, tiles, closer, further, metres = '', kilometres = '' } = element.dataset;
  /** @type {Well[]} */
  const features = JSON.parse(wells ?? '').features;
  const placeOf = (/** @type {Well} */ well) => [...well.geometry.coordinates].reverse();
  element.hidden = false;
  const map = L.map(element, { attributionControl: false, zoomControl: false, maxZoom: 18 });
  map.fitBounds(features.map(placeOf), { padding: [45, 40], maxZoom: 16 });
  if (tiles) L.tileLayer(tiles, { referrerPolicy: 'origin' }).addTo(map);
  L.control.zoom({ zoomInTitle: closer, zoomOutTitle: further }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  wordScale(element, metres, kilometres);

  nameIntakes(features, map, L);

  const asOf = new URLSearchParams(location.search).get('asOf');
  for (const well of features) {
    const { intake, number, decision, tone } = well.properties;
    const mark = document.createElement('span');
    mark.className = `mark ${tone}`;
    const open = () => location.assign(`/wells/${well.id}${asOf ? `?asOf=${encodeURIComponent(asOf)}` : ''}`);
    L.marker(placeOf(well), {
      icon: L.divIcon({ html: mark, className: '', iconSize: [MARK_PX, MARK_PX] }),
      title: `${intake}, ${number}: ${decision}`,
      zIndexOffset: 1000 * TONES.indexOf(tone),
    })
      .addTo(map)
      .on('click', open)
      .on('keypress', ({ originalEvent }) => originalEvent.key === 'Enter' && open());
  }
}

/**
 * A plain ground has no names of its own. Each stands over its intake's wells, while they are few enough to read.
 * @param {Well[]} wells @param {LeafletMap} map @param {Leaflet} L
 */
function nameIntakes(wells, map, L) {
  const intakes = new Set(wells.map((well) => well.properties.intake));
  for (const intake of intakes.size > MOST_NAMES ? [] : intakes) {
    const points = wells.filter((well) => well.properties.intake === intake).map((well) => well.geometry.coordinates);
    const north = Math.max(...points.map(([, latitude]) => latitude));
    const middle = points.reduce((sum, [longitude]) => sum + longitude, 0) / points.length;
    const name = Object.assign(document.createElement('span'), { className: 'place', textContent: intake });
    const icon = L.divIcon({ html: name, className: '', iconSize: [0, 0] });
    L.marker([north, middle], { icon, interactive: false, keyboard: false }).addTo(map);
  }
}

/**
 * Leaflet words its scale in English alone.
 * @param {HTMLElement} element @param {string} metres @param {string} kilometres
 */
function wordScale(element, metres, kilometres) {
  const line = element.querySelector('.leaflet-control-scale-line');
  if (!line) return;
  const translate = () => {
    const words = (line.textContent ?? '').replace(/ km$/, ` ${kilometres}`).replace(/ m$/, ` ${metres}`);
    if (words !== line.textContent) line.textContent = words;
  };
  new MutationObserver(translate).observe(line, { childList: true });
  translate();
}

const element = document.getElementById('map');
if (element) {
  await import(LIBRARY);
  draw(element, /** @type {{leaflet: Leaflet}} */ (/** @type {unknown} */ (window)).leaflet);
}

export {};
