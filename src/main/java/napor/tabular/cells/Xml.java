package napor.tabular.cells;

import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Steps through the XML of an office file, by local names: Strict OOXML differs only in its namespaces. */
final class Xml {
    private Xml() {}

    /** POI's factory has external entities and DTDs turned off. */
    static XMLStreamReader of(InputStream in) throws XMLStreamException {
        return XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }

    /** Empty if there is none. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    static int count(XMLStreamReader element, String name, int otherwise) {
        String value = attribute(element, name);
        return value.isEmpty() ? otherwise : Integer.parseUnsignedInt(value) & Integer.MAX_VALUE;
    }

    static boolean isTrue(XMLStreamReader element, String name) {
        String flag = attribute(element, name);
        return flag.equals("1") || flag.equals("true");
    }

    /** Goes to the next element, at any depth, before the end of the named one. */
    static boolean nextWithin(XMLStreamReader xml, String container) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamReader.END_ELEMENT
                    && xml.getLocalName().equals(container)) {
                return false;
            }
        }
    }

    /** Goes to the next child, or else to the parent's end. The caller reads or skips each child to its end. */
    static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamReader.START_ELEMENT;
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild(xml) ? 1 : -1;
        }
    }

    /** Reads on to the end of the part, where its checksum is. */
    static void finish(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
        }
    }
}
