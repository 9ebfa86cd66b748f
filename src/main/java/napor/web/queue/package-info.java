/** Makes heavy work take turns. */
package napor.web.queue;
