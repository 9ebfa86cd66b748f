/** What every page shares: languages, addresses, typed input and errors. */
package napor.web;
