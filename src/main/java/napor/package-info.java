/** Starts the portal: its data folder, its database and its address; and the commands of the console. */
package napor;
