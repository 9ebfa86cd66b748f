/** The engineer's decisions as they are stored: a job, its steps, and the records that close it. */
package napor.planning.jobs;
