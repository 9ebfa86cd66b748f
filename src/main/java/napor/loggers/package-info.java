/** Makes a survey from loggers' files. */
package napor.loggers;
