package napor.demo;

/** A bean that adds its share to the demo. Parts run once, least order first, and begin their own transactions. */
public interface DemoPart {
    int order();

    void fill();
}
