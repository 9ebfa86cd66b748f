/** Submergence and cavitation. */
package napor.calc.suction;
