/**
 * The JSON of napor.web.chart.Figure, and the part of Chart.js that we use.
 *
 * @typedef {{x: number, y: number | null}} Point
 * @typedef {{value: number, label: string}} Tick
 * @typedef {{name: string, unit: string, kind: 'NUMBER' | 'TIME' | 'DATE' | 'MONTH' | 'CATEGORY', decimals: number,
 *   min: number, max: number, downwards: boolean, colour: string, ticks: Tick[]}} Scale
 * @typedef {{colour: string, width: number, dash: number[]}} Stroke
 * @typedef {{colour: string, opacity: number, hatch: 'NONE' | 'RISING' | 'FALLING' | 'CROSSED', outlined: boolean}} Fill
 * @typedef {'CIRCLE' | 'SQUARE' | 'TRIANGLE' | 'DIAMOND' | 'CROSS' | 'RING' | 'PLUS'} Marker
 * @typedef {{key: number, label: string, scale: number, points: Point[], stroke: Stroke, marker: Marker | null,
 *   radius: number, tip: string | null}} Trace
 * @typedef {{key: number, scale: number, corners: {x: number, y: number}[], fill: Fill}} Area
 * @typedef {{key: number, scale: number, x: number, y: number, text: string, colour: string,
 *   placing: 'LINE_END' | 'ABOVE_RIGHT' | 'UPRIGHT_BEFORE' | 'UPRIGHT_AFTER' | 'BAR_END'}} Note
 * @typedef {{title: string, locale: string, across: Scale, upright: Scale[], areas: Area[], traces: Trace[],
 *   notes: Note[], zoomLink: string | null}} Figure
 *
 * @typedef {{getPixelForValue(value: number): number, getValueForPixel(pixel: number): number}} DrawnScale
 * @typedef {{ctx: CanvasRenderingContext2D, width: number, height: number, scales: Record<string, DrawnScale>,
 *   chartArea: {left: number, top: number, right: number, bottom: number},
 *   setDatasetVisibility(index: number, visible: boolean): void, update(): void, draw(): void}} Drawn
 */
export {};
