/** What every kind of record shares: fields, checks, writing, searching and attachments. */
package napor.records;
