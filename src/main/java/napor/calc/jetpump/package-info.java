/** The hydro-elevator that clears a sand plug. */
package napor.calc.jetpump;
