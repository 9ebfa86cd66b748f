/** The one model of a well with its pump, which gives a duty at a pressure. */
package napor.calc.duty;
