/** An intake's wells on their mains: operating points, dispatch and fitting to logs. */
package napor.calc.network.field;
