/** Candidate pumps, priced options, and a well's one decision. */
package napor.planning.choice;
