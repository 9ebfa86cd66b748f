/**
 * Stored summaries of wells, which the fleet's pages query. A write marks them stale in its own transaction; a
 * scheduled job, or a request that cannot wait for it, works them out again.
 */
package napor.condition.fleet;
