/** What could be done at a well, and whether a pump fits it, at equal delivered volume. */
package napor.calc.choice;
