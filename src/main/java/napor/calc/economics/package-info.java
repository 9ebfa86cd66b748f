/** Tariffs, discounting, and the choice and timing of work under a budget. */
package napor.calc.economics;
