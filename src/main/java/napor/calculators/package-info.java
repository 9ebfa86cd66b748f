/** Pages, JSON and saved copies for every formula of the handbook. */
package napor.calculators;
