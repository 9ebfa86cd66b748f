/** Writes CSV and XLSX. */
package napor.web.sheet;
