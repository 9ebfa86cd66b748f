/** The energy assessment by ГОСТ 33969 (ISO 14414), with its errors. */
package napor.calc.energy;
