/** The energy tabs, rankings and reports. */
package napor.energy.pages;
