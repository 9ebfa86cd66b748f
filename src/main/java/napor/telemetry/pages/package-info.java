/** A well's log as charts and tables. */
package napor.telemetry.pages;
