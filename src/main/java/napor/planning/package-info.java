/** What to do about wells: each one's decision, the fleet's plan and visits, and the documents that are signed. */
package napor.planning;
