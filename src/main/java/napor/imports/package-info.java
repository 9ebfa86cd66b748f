/** Takes files in and gives them out: the kinds, the jobs and the API. */
package napor.imports;
