/** Bench acceptance of stored tests, with its grades and its protocol. */
package napor.calculators.acceptance;
