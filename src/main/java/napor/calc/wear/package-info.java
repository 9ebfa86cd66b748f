/** Baselines, the loss of head against them, and verdicts. */
package napor.calc.wear;
