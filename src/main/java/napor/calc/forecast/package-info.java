/** The expected forecast of wear, which learns from like pumps. */
package napor.calc.forecast;
