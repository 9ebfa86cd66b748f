/** Streams a log's rows into the store. */
package napor.imports.telemetry;
