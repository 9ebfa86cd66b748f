/** The embedded PostgreSQL, and plain sessions on any server. */
package napor.database;
