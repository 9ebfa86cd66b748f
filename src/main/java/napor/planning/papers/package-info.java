/** The papers that rest on decisions: a tender specification, the act of a change, and the utility's energy report. */
package napor.planning.papers;
