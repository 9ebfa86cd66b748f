/** The recommendation, and the documents that are issued from it. */
package napor.planning.documents;
