/** How long pumps last before they fail, and how many failures a fleet should expect. */
package napor.calc.failures;
