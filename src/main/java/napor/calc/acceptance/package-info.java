/** Bench acceptance by ГОСТ 6134 (ISO 9906). */
package napor.calc.acceptance;
