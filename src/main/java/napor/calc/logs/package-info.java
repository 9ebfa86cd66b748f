/** Screens SCADA samples into steady running, and sums them by day. */
package napor.calc.logs;
