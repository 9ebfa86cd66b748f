/** A pump's curves, its power, and what its designation says. */
package napor.calc.pump;
