package napor.calc.logs;

/** The least, mean and greatest of a channel's readings over some time, stops and spikes included. */
public record Extent(double min, double mean, double max) {}
