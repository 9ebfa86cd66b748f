/** How a formula declares its inputs, and shows its working. */
package napor.calc.working;
