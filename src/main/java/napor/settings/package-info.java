/** Thresholds, prices and the time zone, and the first-run page. */
package napor.settings;
