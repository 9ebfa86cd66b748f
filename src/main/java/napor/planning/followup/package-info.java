/** The pages of jobs: deciding, the list, a job's card, and what was promised against what was measured. */
package napor.planning.followup;
