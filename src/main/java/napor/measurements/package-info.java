/** Stored readings: bench tests, surveys, levels, hours, analyses and instruments. */
package napor.measurements;
