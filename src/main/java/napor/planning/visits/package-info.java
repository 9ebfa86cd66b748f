/** What to measure next: the visits whose answers could move the most money, and the sheet to take on the round. */
package napor.planning.visits;
