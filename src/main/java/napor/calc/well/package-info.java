/** Step tests, sand, corrosion and the trends of a well's readings. */
package napor.calc.well;
