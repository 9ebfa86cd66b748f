/** The calculators' charts and drawings. */
package napor.calculators.pictures;
