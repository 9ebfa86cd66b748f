/** The backup archive, its schedule, restoring it, and upgrading the schema after a backup. */
package napor.backup;
