/** Stores SCADA samples, and their daily summaries. */
package napor.telemetry;
